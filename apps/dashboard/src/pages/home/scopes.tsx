import { type ReactNode, useState } from 'react'
import { useRead } from '../../api/queries.js'
import { ancestryOf } from '../../model.js'
import { scopeTree } from '../../shell/scope-tree.js'
import { useViewer } from '../../shell/viewer.js'
import { number } from '../../text/format.js'
import { Card } from '../../ui/layout.js'
import { To } from '../../ui/links.js'
import { Time } from '../../ui/memory.js'
import { Loaded, More } from '../../ui/states.js'
import { Table } from '../../ui/table.js'

const AT_ONCE = 10

/** The scope, its children, and then the other tenants or grants, each with all below it. */
export function Scopes(): ReactNode {
  const { scope: here, can } = useViewer()
  const query = useRead('scopes', {})
  const [shown, setShown] = useState(AT_ONCE)
  const isHere = (scope: string): boolean => ancestryOf(scope).slice(-2).includes(here)
  const isTop = (scope: string): boolean => ancestryOf(scope).find((each) => can('reader', each)) === scope
  const rows = scopeTree(query.data?.items ?? [])
    .filter(({ scope }) => isHere(scope) || isTop(scope))
    .sort((a, b) => Number(isHere(b.scope)) - Number(isHere(a.scope)) || b.active - a.active)
  if (query.data && rows.length === 0) return null
  return (
    <Card title="Scopes" flush>
      <Loaded query={query}>
        {() => (
          <Table
            rows={rows.slice(0, shown)}
            keyOf={({ scope }) => scope}
            columns={[
              {
                name: 'Scope',
                as: 'main',
                cell: ({ scope }) =>
                  scope === here ? (
                    `${scope}, in all`
                  ) : (
                    <To path="/" params={{ scope }}>
                      {scope}
                    </To>
                  ),
              },
              { name: 'Active', as: 'end', cell: ({ active }) => number(active) },
              { name: 'Total', as: 'end', cell: ({ total }) => number(total) },
              { name: 'Changed', as: 'end', cell: ({ updatedAt }) => <Time at={updatedAt} /> },
            ]}
          />
        )}
      </Loaded>
      {rows.length > shown && <More isBusy={false} onClick={() => setShown(shown + 10 * AT_ONCE)} />}
    </Card>
  )
}
