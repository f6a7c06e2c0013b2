import type { Doomed } from '@cairn/core/internal'
import type { ReactNode } from 'react'
import { dropAnswers, useRead, useWrite } from '../../api/queries.js'
import { count, number } from '../../text/format.js'
import { Badge } from '../../ui/badge.js'
import { Dialog } from '../../ui/dialog.js'
import { Field } from '../../ui/form.js'
import { useGo } from '../../ui/links.js'
import { ExcerptOf } from '../../ui/memory.js'
import { Loaded, Warning } from '../../ui/states.js'
import { toast } from '../../ui/toasts.js'

const MOST_SHOWN = 12
const WHY: Partial<Record<Doomed['why'], string>> = {
  target: 'This memory',
  version: 'Another version',
  derived: 'Drawn from what is erased',
  orphaned: 'Nothing else rests on it',
}

export function Erase({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const go = useGo()
  const preview = useRead('erase', { id, dryRun: true })
  const write = useWrite('erase', (erased) => {
    go('/search')
    dropAnswers()
    toast(`Erased ${count(erased.count, 'memory', 'memories')}.`)
  })
  const name = preview.data ? `Erase ${count(preview.data.count, 'memory', 'memories')}` : 'Erase'
  const off = !preview.isSuccess || preview.isFetching || Boolean(preview.data.held)

  return (
    <Dialog
      title="Erase for good"
      onClose={onClose}
      onSubmit={({ reason }) => write.mutate({ id, reason })}
      action={{ name, write, destroys: true, off }}
    >
      <p className="muted">
        All of this is destroyed, and cannot be recovered. The chain keeps only that it was erased.
      </p>
      <Field label="Why (optional; it stays in the ledger)">
        <input name="reason" />
      </Field>
      <Loaded query={preview}>
        {({ items = [], count: all, held }) => (
          <>
            {Boolean(held) && (
              <Warning>A legal hold or a minimum period keeps some of it, so nothing can be erased.</Warning>
            )}
            <ul className="card rows small" aria-label="What is erased">
              {items.slice(0, MOST_SHOWN).map((item) => (
                <li key={item.id}>
                  <ExcerptOf id={item.id} />
                  <div className="byline">
                    <span className="badge">{item.kind}</span>
                    {item.held && <Badge tone="warning">held</Badge>}
                    {WHY[item.why] ?? item.why}
                  </div>
                </li>
              ))}
              {all > Math.min(items.length, MOST_SHOWN) && (
                <li className="muted">And {number(all - Math.min(items.length, MOST_SHOWN))} more.</li>
              )}
            </ul>
          </>
        )}
      </Loaded>
    </Dialog>
  )
}
