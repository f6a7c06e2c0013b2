import type { ReactNode } from 'react'
import { useParams } from 'react-router'
import { useRead } from '../../api/queries.js'
import { useViewer } from '../../shell/viewer.js'
import { compact } from '../../text/format.js'
import { Page, Tabs } from '../../ui/layout.js'
import { Candidates } from './candidates.js'
import { Contradictions, MOST_PAIRS } from './contradictions.js'

export function Review(): ReactNode {
  const { tab } = useParams()
  const { subtree, can } = useViewer()
  const waiting = useRead('stats', { scope: subtree }).data?.byStatus.candidate
  const query = useRead('contradictions', { scope: subtree, limit: MOST_PAIRS })
  const pairs = query.data?.items.length || undefined
  const tabs = {
    '': <>Candidates {waiting && <span className="count">{compact(waiting)}</span>}</>,
    contradictions: (
      <>
        Contradictions{' '}
        {pairs && (
          <span className="count">
            {pairs}
            {pairs === MOST_PAIRS && '+'}
          </span>
        )}
      </>
    ),
  }
  const lead = can('reviewer')
    ? 'What waits for a person to decide.'
    : 'What waits for a reviewer, which you are not in this scope.'
  return (
    <Page title="Review" lead={lead}>
      <Tabs base="/review" tabs={tabs} />
      {tab === 'contradictions' ? <Contradictions query={query} /> : <Candidates />}
    </Page>
  )
}
