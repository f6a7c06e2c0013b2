import type { Agent } from '@cairn/core/internal'
import { Bot } from 'lucide-react'
import type { ReactNode } from 'react'
import { useLive } from '../../api/live.js'
import { useRead } from '../../api/queries.js'
import { useViewer } from '../../shell/viewer.js'
import { clip } from '../../text/format.js'
import { Page } from '../../ui/layout.js'
import { Time } from '../../ui/memory.js'
import { Empty, Loaded } from '../../ui/states.js'
import { Tasks } from './tasks.js'

export function Agents(): ReactNode {
  const { subtree } = useViewer()
  const agents = useRead('listAgents', { scope: subtree })
  useLive(subtree)
  return (
    <Page title="Agents" lead="Who works on this memory, and on what.">
      <Loaded query={agents}>
        {({ items }) =>
          items.length > 0 ? (
            <div className="tiles">
              {items.map((agent) => (
                <AgentCard key={agent.id} agent={agent} />
              ))}
            </div>
          ) : (
            <div className="card">
              <Empty icon={Bot} title="No agent has registered">
                An agent adds its card with <code>cairn agents register</code>.
              </Empty>
            </div>
          )
        }
      </Loaded>
      <Tasks />
    </Page>
  )
}

function AgentCard({ agent: { name, scope, card, registeredAt } }: { agent: Agent }): ReactNode {
  return (
    <article className="card padded stack tight">
      <h2 className="row">
        <span className="avatar">
          <Bot />
        </span>
        <bdi>{name}</bdi>
      </h2>
      {card.description && <p dir="auto">{clip(card.description, 240)}</p>}
      <div className="row tight">
        {card.skills.map((skill) => (
          <span key={skill.id} className="badge" title={skill.description}>
            {skill.name}
          </span>
        ))}
      </div>
      <div className="byline">
        <bdi>{scope}</bdi>
        {card.url && <bdi>{card.url}</bdi>}
        <Time at={registeredAt} />
      </div>
    </article>
  )
}
