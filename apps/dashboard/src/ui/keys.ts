import { useEffect } from 'react'

const TYPING = 'input:not([type=checkbox]), textarea, select'

/** Single keys, which are off while someone types or a dialog is open. */
export function useKeys(actions: Record<string, ((event: KeyboardEvent) => void) | undefined>): void {
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const action = actions[event.key]
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return
      if (document.activeElement?.matches(TYPING) || document.querySelector('dialog[open]')) return
      event.preventDefault()
      action(event)
    }
    addEventListener('keydown', onKey)
    return () => removeEventListener('keydown', onKey)
  })
}
