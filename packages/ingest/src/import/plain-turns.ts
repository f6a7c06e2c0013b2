import { CairnError, turnSchema } from '@cairn/core'
import type { z } from 'zod'
import { checker } from '../check.js'
import { TurnKeys } from '../formats/turn-keys.js'

export interface SessionTurn {
  session: string
  turn: z.output<typeof turnSchema>
}

const label = turnSchema.shape.speaker
const checkLine = checker('import the line', turnSchema.extend({ id: label.optional(), session: label.optional() }), {
  id: 't1',
  session: 'monday',
  speaker: 'Ana',
  at: '2025-03-01T09:30:00Z',
  text: 'I moved to Porto',
})

/** Makes the reader of one file in the plain format, `{ id, session, speaker, at, text }`. It throws for a bad value. */
export function plainTurns(stem: string, defaultSession = stem): (value: unknown) => SessionTurn {
  const keys = new TurnKeys(stem)
  return (value) => {
    if (!isObject(value)) {
      throw new CairnError(
        'INVALID_INPUT',
        'The line is not a JSON object.',
        'Write a turn as {"speaker": …, "text": …}.',
      )
    }
    const { id, key, session = defaultSession, ...turn } = checkLine(tidy(value))
    return { session, turn: { ...turn, key: key ?? id ?? keys.next(session, turn) } }
  }
}

/** Evens out what differs between the programs that write such files. The text stays word for word. */
function tidy({ id, key, session, speaker, at, text, tags, metadata, ...others }: Record<string, unknown>): object {
  // A field that we do not know is kept, not dropped.
  const keepOthers = Object.keys(others).length > 0 && isObject(metadata ?? {})
  return {
    id: nameOf(id),
    key: nameOf(key),
    session: nameOf(session),
    speaker: nameOf(speaker),
    at: timeOf(at),
    text: text ?? undefined,
    tags: tags ?? undefined,
    metadata: keepOthers ? { ...others, ...(metadata as object) } : (metadata ?? undefined),
  }
}

function nameOf(value: unknown): unknown {
  if (typeof value === 'string') return value.trim().normalize('NFC') || undefined
  // A larger number has lost digits in parsing, and could pass for its neighbour.
  return Number.isSafeInteger(value) ? String(value) : (value ?? undefined)
}

/** A number is Unix time. From 1973 to 5138, seconds and milliseconds cannot be taken for each other. */
function timeOf(value: unknown): unknown {
  if (typeof value !== 'number') return value === '' ? undefined : (value ?? undefined)
  if (value < 1e8 || value >= 1e14) return String(value)
  return new Date(value < 1e11 ? value * 1000 : value).toISOString()
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
