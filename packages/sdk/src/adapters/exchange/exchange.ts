import { CairnError } from '@cairn/core'
import { digest, keyOf } from './keys.js'
import type { MemoryLink, Settings } from './options.js'
import { record } from './outbox.js'
import { NO_PACK, type Pack } from './pack.js'
import { within } from './patience.js'
import { answeredName, looseName, type Question, questionsOf } from './questions.js'
import { recallFor } from './recall.js'
import { type Asked, lineOf, type Threads, threadsOf } from './threads.js'
import type { Edit, Reply, Transcript } from './transcript.js'
import { recordable } from './words.js'

/** One call to a model, as memory takes part in it. Nothing here throws or outlasts the time-out. */
export interface Exchange {
  /** What to change in the request. */
  edits: Edit[]
  /** Call when the provider has taken the request. A refused one leaves no trace. */
  accepted(): void
  /** Call with the reply, or with as much of it as came. */
  replied(reply: Reply): Promise<void>
}

export interface CallDetails {
  signal?: AbortSignal | null
  /** Never recorded, even if they are said. */
  secrets?: string[]
}

/**
 * Context goes before the words of the user's message and stays there on every later call, so that a request starts
 * with the very bytes of the one before it and the provider's prompt cache holds. Only what is new in a call is
 * recorded: the messages since the model last spoke, and its reply.
 */
export async function openExchange(
  memory: MemoryLink,
  settings: Settings,
  transcript: Transcript,
  { signal, secrets = [] }: CallDetails = {},
): Promise<Exchange> {
  const { scope, timeoutMs, onError } = settings
  const { messages, previous, conversation } = transcript
  const askedAt = new Date().toISOString()
  const threads = threadsOf(memory)
  const owner = digest(scope, settings.session)
  // A provider that holds the conversation is sent "yes" alike each time, with nothing to tell the two apart.
  const origin = digest(owner, previous, conversation && crypto.randomUUID())
  const questions = questionsOf(transcript, origin, secrets)
  const question = questions.at(-1)
  const heldAs = (name: string | undefined): string => digest(owner, 'held', name)

  const known = latestOf(threads, questions) ?? threads.get(heldAs(conversation ?? previous))
  const session =
    settings.session ??
    conversation ??
    known?.session ??
    looseSession(threads, owner, questions) ??
    `chat-${questions[0]?.place ?? origin}`

  let isAway = false
  async function recall(parent: Asked | undefined): Promise<Pack | undefined> {
    const seen = { transcript, questions, earlier: lineOf(parent) }
    try {
      return await within(timeoutMs, (stop) => recallFor(memory, settings, seen, stop), signal)
    } catch (error) {
      isAway = true
      if (!signal?.aborted) onError(CairnError.from(error))
      return undefined
    }
  }

  let asked = known ?? { place: origin, session, pack: NO_PACK }
  // In a tool loop the question keeps its context. Asked anew, it gets what has been learnt since.
  const hasMovedOn = messages.findLastIndex(({ role }) => role !== 'assistant') !== question?.index
  if (question && !(hasMovedOn && known?.place === question.place)) {
    const { place } = question
    const parent = known?.place === place ? known.parent : known
    const before = threads.get(place)?.pack
    const fresh = settings.recall ? await recall(parent) : NO_PACK
    const isSame = before && (!fresh || String(fresh.ids.toSorted()) === String(before.ids.toSorted()))
    asked = { place, session, parent, pack: isSame ? before : (fresh ?? NO_PACK) }
    threads.set(place, asked)
  }

  const writes: Promise<void>[] = []
  function keep(turns: { speaker: string; text: string; key: string; at: string }[]): void {
    if (settings.capture && turns.length > 0) writes.push(record(memory, { scope, session, turns }, onError))
  }

  const packs = new Map(lineOf(asked).map(({ place, pack }) => [place, pack.text]))
  return {
    edits: questions.flatMap(({ place, message }) => {
      const text = packs.get(place)
      return text ? message.prepend(text) : []
    }),
    accepted() {
      const turns = newOf(questions, transcript).map(({ text, place }) => ({ text, key: keyOf(place, 0, text) }))
      keep(turns.map((turn) => ({ ...turn, speaker: 'user', at: askedAt })))
    },
    async replied(reply) {
      if (question && !question.reply) {
        threads.set(answeredName(question, reply), asked).set(looseName(owner, question, reply), asked)
      }
      for (const name of [reply.id, conversation]) if (name) threads.set(heldAs(name), asked)

      const text = recordable(reply.text, secrets).trim()
      const key = keyOf(asked.place, question ? messages.length - question.index : origin, text)
      if (text) keep([{ speaker: 'assistant', text, key, at: new Date().toISOString() }])
      // The next call may ask about this one. But a memory that has just failed is not waited for twice.
      if (!isAway) await within(timeoutMs, () => Promise.all(writes)).catch(onError)
    },
  }
}

/** The last of these questions that has been put before. */
function latestOf(threads: Threads, questions: Question[]): Asked | undefined {
  for (const question of questions.toReversed()) {
    const asked = question.reply && (threads.get(answeredName(question, question.reply)) ?? threads.get(question.place))
    if (asked) return asked
  }
  return undefined
}

function looseSession(threads: Threads, owner: string, questions: Question[]): string | undefined {
  const answered = questions.findLast(({ reply }) => reply)
  return answered?.reply && threads.get(looseName(owner, answered, answered.reply))?.session
}

/** What the user has said since the model last spoke. The start of a reply that the app wrote for it does not count. */
function newOf(questions: Question[], { messages }: Transcript): Question[] {
  const end = messages.findLastIndex(({ role }) => role !== 'assistant')
  const start = messages.findLastIndex(({ role }, index) => role === 'assistant' && index < end)
  return questions.filter(({ index }) => index > start)
}
