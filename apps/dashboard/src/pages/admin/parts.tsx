import type { Input, OperationName } from '@cairn/core'
import { Plus } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { useWrite } from '../../api/queries.js'
import { roles } from '../../model.js'
import { useViewer } from '../../shell/viewer.js'
import { Dialog } from '../../ui/dialog.js'
import { Field, Select } from '../../ui/form.js'

/** A button that opens a dialog. */
export function Add({ name, children }: { name: string; children(close: () => void): ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <button type="button" className="button small" onClick={() => setOpen(true)}>
        <Plus /> {name}
      </button>
      {isOpen && children(() => setOpen(false))}
    </>
  )
}

interface ConfirmProps<Name extends OperationName> {
  verb: string
  what: string
  operation: Name
  input: Input<Name>
  /** What follows from it. */
  children: ReactNode
}

/** A button that takes something away, once it is confirmed. */
export function Confirm<Name extends OperationName>({
  verb,
  what,
  operation,
  input,
  children,
}: ConfirmProps<Name>): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const write = useWrite(operation, () => setOpen(false))
  return (
    <>
      <button
        type="button"
        className="button small danger"
        aria-label={`${verb} ${what}`}
        onClick={() => setOpen(true)}
      >
        {verb}
      </button>
      {isOpen && (
        <Dialog
          title={`${verb} ${what}?`}
          onClose={() => setOpen(false)}
          onSubmit={() => write.mutate(input)}
          action={{ name: verb, write, destroys: true }}
        >
          <p className="muted">{children}</p>
        </Dialog>
      )}
    </>
  )
}

export function ScopeAndRole(): ReactNode {
  return (
    <div className="halves">
      <Field label="Scope, with all below it">
        <input name="scope" required defaultValue={useViewer().scope} />
      </Field>
      <Field label="Role">
        <Select name="role" options={roles} />
      </Field>
    </div>
  )
}
