import type { UseMutationResult } from '@tanstack/react-query'
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react'
import { submitting, type Values } from './form.js'
import { Failure } from './states.js'

interface DialogProps {
  title: string
  children: ReactNode
  onClose(): void
  onSubmit?(values: Values): void
  /** The button that submits it, and the change that it makes. */
  action?: { name: string; write: Pick<UseMutationResult, 'error' | 'isPending'>; destroys?: boolean; off?: boolean }
}

/** A modal form, which is open for as long as it is rendered. */
export function Dialog({ title, children, onClose, onSubmit = onClose, action }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const heading = useId()
  useLayoutEffect(() => {
    const element = dialog.current
    element?.showModal()
    // Closing, unlike removing, gives the focus back.
    return () => element?.close()
  }, [])

  return (
    <dialog ref={dialog} aria-labelledby={heading} onClose={onClose}>
      <form className="stack" onSubmit={submitting(onSubmit)}>
        <h2 id={heading}>{title}</h2>
        {children}
        {action && <Failure of={action.write} />}
        <div className="row end">
          <button type="button" className="button" onClick={onClose}>
            {action ? 'Cancel' : 'Close'}
          </button>
          {action && (
            <button
              type="submit"
              className={`button ${action.destroys ? 'destructive' : 'primary'}`}
              disabled={action.off || action.write.isPending}
            >
              {action.name}
            </button>
          )}
        </div>
      </form>
    </dialog>
  )
}
