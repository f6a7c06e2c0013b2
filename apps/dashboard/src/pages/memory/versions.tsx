import type { ReactNode } from 'react'
import { type Item, useRead } from '../../api/queries.js'
import { capitalised } from '../../text/format.js'
import { Badge } from '../../ui/badge.js'
import { Difference } from '../../ui/difference.js'
import { Card } from '../../ui/layout.js'
import { ToMemory } from '../../ui/links.js'
import { Time } from '../../ui/memory.js'
import { Loaded } from '../../ui/states.js'

export function Versions({ id }: { id: string }): ReactNode {
  const query = useRead('history', { id })
  return (
    <Card title="Versions" flush>
      <Loaded query={query}>
        {({ items }) => (
          <ol className="rows">
            {items
              .map((version, index) => {
                const parent = items.find((each) => version.parents?.includes(each.id))
                const name = `Version ${index + 1}`
                return (
                  <li key={version.id} className="stack tight">
                    <div className="row">
                      <h3>{version.id === id ? name : <ToMemory id={version.id}>{name}</ToMemory>}</h3>
                      <Badge>{version.status}</Badge>
                      {version.id === id && items.length > 1 && <span className="note">This one</span>}
                    </div>
                    {items.length > 1 && <Difference before={(parent ?? version).text} after={version.text} />}
                    <Moves moves={version.moves} />
                  </li>
                )
              })
              .reverse()}
          </ol>
        )}
      </Loaded>
    </Card>
  )
}

function Moves({ moves }: Pick<Item<'history'>, 'moves'>): ReactNode {
  return (
    <ol className="note">
      {moves.map(({ seq, type, by, rule, reason, set, at }) => (
        <li key={seq}>
          {capitalised(type)}{' '}
          {type === 'updated' &&
            `(${Object.keys(set ?? {})
              .filter((name) => name !== 'version')
              .join(', ')}) `}
          by <bdi>{by}</bdi>
          {rule && `, under the rule ${rule}`} · <Time at={at} />
          {reason && (
            <>
              {' '}
              · <q>{reason}</q>
            </>
          )}
        </li>
      ))}
    </ol>
  )
}
