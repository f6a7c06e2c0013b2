import { CairnError, turnSchema } from '@cairn/core/internal'
import { checker } from '../check.js'
import type { Format } from './format.js'
import { TurnKeys } from './turn-keys.js'
import { fromUnixTime, isObject, nameOf } from './values.js'

const label = turnSchema.shape.speaker
const checkLine = checker('import the line', turnSchema.extend({ id: label.optional(), session: label.optional() }), {
  id: 't1',
  session: 'monday',
  speaker: 'Ana',
  at: '2025-03-01T09:30:00Z',
  text: 'I moved to Porto',
})

/** Our own format, `{ id, session, speaker, at, text }`, which the rows of a table are read as too. */
export const plain: Format = {
  recognises: (value) => 'speaker' in value,
  reader({ stem, session: defaultSession = stem }) {
    const keys = new TurnKeys(stem)
    return (value) => {
      if (!isObject(value)) {
        const hint = 'Write a turn as {"speaker": …, "text": …}.'
        throw new CairnError('INVALID_INPUT', 'The line is not a JSON object.', hint)
      }
      const { id, key, session = defaultSession, ...turn } = checkLine(tidy(value))
      return [{ session, turn: { ...turn, key: key ?? id ?? keys.next(session, turn) } }]
    }
  },
}

/** Evens out what differs between the programs that write such files. The text stays word for word. */
function tidy({ id, key, session, speaker, at, text, tags, metadata, ...others }: Record<string, unknown>): object {
  // A field that we do not know is kept, not dropped.
  const keepOthers = Object.keys(others).length > 0 && isObject(metadata ?? {})
  return {
    id: labelOf(id),
    key: labelOf(key),
    session: labelOf(session),
    speaker: labelOf(speaker),
    at: timeOf(at),
    text: text ?? undefined,
    tags: tags ?? undefined,
    metadata: keepOthers ? { ...others, ...(metadata as object) } : (metadata ?? undefined),
  }
}

/** What is neither a name nor absent is left for the check to refuse. */
function labelOf(value: unknown): unknown {
  return nameOf(value) ?? (typeof value === 'string' ? undefined : (value ?? undefined))
}

function timeOf(value: unknown): unknown {
  if (typeof value === 'number') return fromUnixTime(value) ?? String(value)
  return value === '' ? undefined : (value ?? undefined)
}
