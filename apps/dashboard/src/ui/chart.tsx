import { lazy, type ReactNode, Suspense } from 'react'
import type { PlotProps } from './plot.js'
import { Loading } from './states.js'

const Plot = lazy(() => import('./plot.js'))

/** A value over time. Its library is loaded when the first is shown. */
export function Chart(props: PlotProps): ReactNode {
  return (
    <div className="chart" style={{ height: props.height }}>
      <Suspense fallback={<Loading />}>
        <Plot {...props} />
      </Suspense>
    </div>
  )
}
