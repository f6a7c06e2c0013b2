import type { Output } from '@cairn/core'
import { PackageOpen } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { useRead } from '../../api/queries.js'
import { number } from '../../text/format.js'
import { CopyButton, Field } from '../../ui/form.js'
import { Card, Meter } from '../../ui/layout.js'
import { useAddress } from '../../ui/links.js'
import { ExcerptOf } from '../../ui/memory.js'
import { Empty, Loaded, More } from '../../ui/states.js'
import type { Read } from './filters.js'
import { Lacks } from './lacks.js'

const USUAL_TOKENS = 2000
const AT_ONCE = 8
const REASONS = {
  budget: 'Over the budget',
  duplicate: 'Says what another does',
  'source-cap': 'Its source had its share',
}

export function Pack({ read, query, budget }: { read: Read; query?: string; budget?: string }): ReactNode {
  const [{ tokens: typed = '' }, change] = useAddress()
  const maxTokens = Number(budget) || USUAL_TOKENS
  const context = useRead('context', { ...read, query, maxTokens }, { steady: true })
  const pack = context.error ? undefined : context.data
  const found = pack ? pack.included.length + pack.excluded.length : 0
  return (
    <div className="columns">
      <div className="stack">
        <Lacks of={pack?.degraded ?? []} />
        <Card
          title={query ? 'What an agent gets' : 'The briefing that an agent gets'}
          actions={pack?.text && <CopyButton text={pack.text} label="Copy the pack" />}
          flush
        >
          <Loaded query={context}>
            {({ text }) =>
              text ? <pre className="pack">{text}</pre> : <Empty icon={PackageOpen} title="The pack is empty" />
            }
          </Loaded>
        </Card>
      </div>
      <div className="stack">
        <Card title="Budget">
          <Field label="Tokens">
            <input
              type="number"
              min={1}
              placeholder={String(USUAL_TOKENS)}
              value={typed}
              onChange={({ target }) => change({ tokens: target.value })}
            />
          </Field>
          {pack && found > 0 && (
            <div className="stack tight">
              <Meter share={pack.tokens / maxTokens} />
              <p className="note">
                {number(pack.tokens)} used by {number(pack.included.length)} of {number(found)} memories
              </p>
            </div>
          )}
        </Card>
        {pack && found > 0 && <LeftOut excluded={pack.excluded} />}
      </div>
    </div>
  )
}

function LeftOut({ excluded }: Pick<Output<'context'>, 'excluded'>): ReactNode {
  const [shown, setShown] = useState(AT_ONCE)
  return (
    <Card title="Left out" flush>
      {excluded.length === 0 && <p className="card-body muted">All that was found is in the pack.</p>}
      <ul className="rows small">
        {excluded.slice(0, shown).map(({ id, reason }) => (
          <li key={id}>
            <ExcerptOf id={id} />
            <div className="byline">{REASONS[reason]}</div>
          </li>
        ))}
      </ul>
      {excluded.length > shown && <More isBusy={false} onClick={() => setShown(shown + AT_ONCE)} />}
    </Card>
  )
}
