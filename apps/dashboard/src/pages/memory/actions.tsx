import type { Memory } from '@cairn/core'
import { Flame, Pencil, Pin, PinOff, Trash2, Undo2 } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { useWrite } from '../../api/queries.js'
import { useViewer } from '../../shell/viewer.js'
import { complain, toast } from '../../ui/toasts.js'
import { Edit } from './edit.js'
import { Erase } from './erase.js'

export function Actions({ memory }: { memory: Memory }): ReactNode {
  const { id, scope, status, pinned } = memory
  const { can } = useViewer()
  const [dialog, setDialog] = useState<'edit' | 'erase'>()
  const failing = { onError: complain }
  const update = useWrite('update', ({ pinned }) =>
    toast(pinned ? 'Pinned: it leads every context pack.' : 'Unpinned.'),
  )
  const recover = useWrite('recover', () => toast('Recovered.'))
  const forget = useWrite('forget', () => toast('Moved to the trash.', () => recover.mutate({ id }, failing)))
  const review = useWrite('review', (judged) => toast(judged.status === 'rejected' ? 'Rejected.' : 'Approved.'))
  const close = (): void => setDialog(undefined)

  if (!can('writer', scope)) return <span className="note">You can read this memory, and not change it.</span>
  return (
    <>
      {status === 'active' && (
        <>
          <button type="button" className="button" onClick={() => setDialog('edit')}>
            <Pencil /> Edit
          </button>
          <button type="button" className="button" onClick={() => update.mutate({ id, pinned: !pinned }, failing)}>
            {pinned ? <PinOff /> : <Pin />} {pinned ? 'Unpin' : 'Pin'}
          </button>
          <button type="button" className="button" onClick={() => forget.mutate({ id }, failing)}>
            <Trash2 /> Forget
          </button>
        </>
      )}
      {status === 'candidate' && can('reviewer', scope) && (
        <>
          <button
            type="button"
            className="button primary"
            onClick={() => review.mutate({ id, verdict: 'approve' }, failing)}
          >
            Approve
          </button>
          <button type="button" className="button" onClick={() => review.mutate({ id, verdict: 'reject' }, failing)}>
            Reject
          </button>
        </>
      )}
      {['trashed', 'superseded', 'archived'].includes(status) && (
        <button type="button" className="button" onClick={() => recover.mutate({ id }, failing)}>
          <Undo2 /> Recover
        </button>
      )}
      {can('admin', scope) && (
        <button type="button" className="button danger" onClick={() => setDialog('erase')}>
          <Flame /> Erase
        </button>
      )}
      {dialog === 'edit' && <Edit memory={memory} onClose={close} />}
      {dialog === 'erase' && <Erase id={id} onClose={close} />}
    </>
  )
}
