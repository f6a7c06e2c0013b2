import type { Output } from '@cairn/core'
import { type ReactNode, useMemo } from 'react'
import { useRead } from '../../api/queries.js'
import { count, date, percent } from '../../text/format.js'
import { Chart } from '../../ui/chart.js'
import { Card, Facts } from '../../ui/layout.js'
import { Loaded } from '../../ui/states.js'

export function Strength({ id }: { id: string }): ReactNode {
  const query = useRead('strength', { id })
  return (
    <Card title="Strength" actions={query.data && <strong>{percent(query.data.strength)}</strong>}>
      <Loaded query={query}>
        {(of) => (
          <>
            {of.halfLife !== null && <Curve of={of} />}
            <Facts
              of={{
                'Half-life': of.halfLife === null ? 'It does not fade' : count(Math.round(of.halfLife), 'day'),
                Served: count(of.uses, 'time'),
                Feedback: of.helpful + of.unhelpful > 0 && `${of.helpful} helpful, ${of.unhelpful} not`,
                'Stale from': of.staleAt && date(of.staleAt),
                'Archived from': of.archiveAt && date(of.archiveAt),
              }}
            />
          </>
        )}
      </Loaded>
    </Card>
  )
}

function Curve({ of }: { of: Output<'strength'> }): ReactNode {
  const curve = useMemo(() => {
    const now = new Date().toISOString()
    const points = [...of.points, { at: now, strength: of.strength }].map(({ at, strength }) => ({
      at,
      value: strength,
    }))
    return { now, points: points.sort((a, b) => a.at.localeCompare(b.at)) }
  }, [of])
  return <Chart label="How it fades if nothing renews it" height={140} format={percent} most={1} {...curve} />
}
