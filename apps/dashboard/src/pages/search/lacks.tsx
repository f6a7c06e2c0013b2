import type { Degraded } from '@cairn/core'
import type { ReactNode } from 'react'
import { Warning } from '../../ui/states.js'

/** What a read had to do without. */
export function Lacks({ of }: { of: Degraded[] }): ReactNode {
  return of.map(({ message }) => <Warning key={message}>{message}</Warning>)
}
