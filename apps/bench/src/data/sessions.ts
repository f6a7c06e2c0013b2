import type { Turn } from './histories.js'

/** Turns that follow each other in one conversation: what one `capture` takes. */
export interface Session {
  name: string
  turns: Turn[]
}

export function sessionsOf(turns: Turn[]): Session[] {
  const sessions: Session[] = []
  for (const turn of turns) {
    const last = sessions.at(-1)
    if (last?.name === turn.session) last.turns.push(turn)
    else sessions.push({ name: turn.session, turns: [turn] })
  }
  return sessions
}

/** A turn for a system that takes only text, so that it too knows who spoke. */
export function lineOf({ speaker, text }: Turn): string {
  return `${speaker}: ${text}`
}
