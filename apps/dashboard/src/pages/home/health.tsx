import type { Memory, Output } from '@cairn/core'
import type { ReactNode } from 'react'
import { useCostly } from '../../api/queries.js'
import { isEvidence } from '../../model.js'
import { useViewer } from '../../shell/viewer.js'
import { count, number } from '../../text/format.js'
import { Card } from '../../ui/layout.js'
import { MemoryList } from '../../ui/memory.js'
import { Failure, Loading } from '../../ui/states.js'

/** With more than this, the check is too slow to run unasked. */
const QUICK_TO_CHECK = { claims: 2000, scopes: 50 }
const EXAMPLES = 5

const FINDINGS = {
  contradicted: ['Contradictions', 'Pairs that cannot both be true'],
  stale: ['Stale', 'Faded, and still served'],
  duplicates: ['Duplicates', 'Groups that say nearly the same'],
  unlinked: ['Unlinked', 'With no source and no link'],
} as const

export function Health({ stats }: { stats: Output<'stats'> }): ReactNode {
  const { subtree } = useViewer()
  const claims = Object.entries(stats.byKind).reduce((sum, [kind, held]) => sum + (isEvidence({ kind }) ? 0 : held), 0)
  const isQuick = claims <= QUICK_TO_CHECK.claims && stats.scopes <= QUICK_TO_CHECK.scopes
  const query = useCostly('health', { scope: subtree, limit: EXAMPLES }, isQuick)
  const { data, isFetching } = query
  const check = (
    <button type="button" className="button small" disabled={isFetching} onClick={() => query.refetch()}>
      {data ? 'Check again' : 'Check'}
    </button>
  )
  return (
    <Card title="Health" actions={check} flush>
      <Failure of={query} />
      {!data &&
        (isFetching ? (
          <Loading />
        ) : (
          <p className="card-body muted">
            It reads {count(claims, 'claim')} in {count(stats.scopes, 'scope')}.
          </p>
        ))}
      {data &&
        Object.entries(FINDINGS).map(([sort, [name, meaning]]) => {
          const { count: found, items } = data[sort as keyof typeof FINDINGS]
          const memories = new Map((items as Memory[] | Memory[][]).flat().map((memory) => [memory.id, memory]))
          return (
            <details key={sort} className="finding">
              <summary>
                {name} <span className="muted truncate">{meaning}</span>{' '}
                <strong className="push">{number(found)}</strong>
              </summary>
              <MemoryList memories={[...memories.values()]} />
              {found === 0 && <p className="card-body muted">There are none.</p>}
              {found > EXAMPLES && <p className="card-body note">These are the first. cairn health lists more.</p>}
            </details>
          )
        })}
    </Card>
  )
}
