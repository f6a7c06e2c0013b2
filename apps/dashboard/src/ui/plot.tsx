import { type ReactNode, useEffect, useRef, useState } from 'react'
import uPlot from 'uplot'
import { colourOf, useTheme } from '../shell/theme.js'
import { date } from '../text/format.js'

export interface PlotProps {
  /** What it shows, for someone who cannot see it. */
  label: string
  height: number
  points: { at: string; value: number }[]
  format(value: number): string
  /** The top of its scale. Without one, the values are counts. */
  most?: number
  /** Where the line turns into a forecast. */
  now?: string
}

const FONT = '11px Inter, system-ui, sans-serif'
const WHOLE_STEPS = Array.from({ length: 10 }, (_, power) => [1, 2, 5].map((step) => step * 10 ** power)).flat()
const DAY_STEPS = [1, 2, 7, 14].map((days) => days * 86_400)
const MONTH_STEPS = [30, 60, 90, 180, 365, 730, 1825, 3650].map((days) => days * 86_400)

export default function Plot({ label, height, points, format, most, now }: PlotProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null)
  const theme = useTheme()
  const [pointed, setPointed] = useState<number | null>()

  useEffect(() => {
    const element = holder.current as HTMLElement
    const [accent, muted, line] = ['accent', 'muted', 'line'].map((token) => colourOf(token, theme))
    const axis = { stroke: muted, font: FONT, ticks: { show: false } }
    const series = { stroke: accent, width: 2, points: { show: false } }
    const plot = new uPlot(
      {
        width: element.clientWidth,
        height,
        padding: [8, 24, 0, 0],
        legend: { show: false },
        cursor: { y: false, drag: { x: false } },
        tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), 'Etc/UTC'),
        scales: { y: { range: (_, __, highest) => [0, most ?? Math.max(2, highest * 1.1)] } },
        axes: [
          {
            ...axis,
            size: 28,
            gap: 10,
            space: 64,
            grid: { show: false },
            incrs: [...DAY_STEPS, ...MONTH_STEPS],
            values: days,
          },
          {
            ...axis,
            size: 44,
            grid: { stroke: line, width: 1 },
            values: (_, ticks) => ticks.map(format),
            ...(most === undefined && { incrs: WHOLE_STEPS }),
          },
        ],
        series: [{}, { ...series, fill: `${accent}1f` }, { ...series, dash: [4, 5] }],
        hooks: { setCursor: [({ cursor }) => setPointed(cursor.idx)] },
      },
      [
        points.map(({ at }) => Date.parse(at) / 1000),
        points.map(({ at, value }) => (now && at > now ? null : value)),
        points.map(({ at, value }) => (now && at >= now ? value : null)),
      ],
      element,
    )
    const observer = new ResizeObserver(() => plot.setSize({ width: element.clientWidth, height }))
    observer.observe(element)
    return () => {
      observer.disconnect()
      plot.destroy()
    }
  }, [height, points, format, most, now, theme])

  const point = points[pointed ?? -1]
  return (
    <>
      <div ref={holder} role="img" aria-label={label} />
      {point && (
        <div className="readout">
          <strong>{format(point.value)}</strong> {date(point.at, 'UTC')}
        </div>
      )}
    </>
  )
}

function days(_: uPlot, ticks: number[]): string[] {
  const isLong = Number(ticks.at(-1)) - Number(ticks[0]) > 200 * 86_400
  const parts: Intl.DateTimeFormatOptions = { month: 'short', timeZone: 'UTC', [isLong ? 'year' : 'day']: 'numeric' }
  return ticks.map((seconds) => new Date(seconds * 1000).toLocaleDateString(undefined, parts))
}
