import type { ReactNode } from 'react'

export type Tone = 'good' | 'info' | 'warning' | 'danger'

const TONES: Record<string, Tone | undefined> = {
  ...{ active: 'good', accepted: 'good', approved: 'good', recovered: 'good', done: 'good', allowed: 'good' },
  ...{ claimed: 'info', updated: 'info', superseded: 'info' },
  ...{
    candidate: 'warning',
    proposed: 'warning',
    trash: 'warning',
    trashed: 'warning',
    refused: 'warning',
    contradicted: 'warning',
  },
  ...{ rejected: 'danger', erase: 'danger', erased: 'danger', escalated: 'danger', failed: 'danger' },
}

/** A status, a stage or an outcome has its own colour. */
export function Badge({ children, tone = toneOf(children) }: { children: string; tone?: Tone }): ReactNode {
  return <span className={`badge ${tone ?? ''}`}>{children}</span>
}

function toneOf(word: string): Tone | undefined {
  return Object.hasOwn(TONES, word) ? TONES[word] : undefined
}
