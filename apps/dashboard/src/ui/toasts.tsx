import { X } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import type { Refusal } from '../api/http.js'

interface Toast {
  message: string
  undo?(): void
  isFailure?: boolean
}

const SHOWN_MS = 8000

let show: ((toast: Toast) => void) | undefined

export function toast(message: string, undo?: () => void): void {
  show?.({ message, undo })
}

/** A failure stays until it is dismissed. */
export function complain({ message, hint }: Pick<Refusal, 'message' | 'hint'>): void {
  show?.({ message: `${message} ${hint}`, isFailure: true })
}

export function Toasts(): ReactNode {
  const [shown, setShown] = useState<Toast>()
  useEffect(() => {
    show = setShown
    const timer = shown && !shown.isFailure ? setTimeout(() => setShown(undefined), SHOWN_MS) : undefined
    return () => clearTimeout(timer)
  }, [shown])

  function undo(): void {
    setShown(undefined)
    shown?.undo?.()
  }

  return (
    <div className="toasts" role="status">
      {shown && (
        <div className={shown.isFailure ? 'toast danger' : 'toast'}>
          {shown.message}
          {shown.undo && (
            <button type="button" className="button small" onClick={undo}>
              Undo
            </button>
          )}
          <button type="button" className="icon" aria-label="Dismiss" onClick={() => setShown(undefined)}>
            <X />
          </button>
        </div>
      )}
    </div>
  )
}
