import { digest, markOf, wordsOf } from './keys.js'
import type { Reply, Transcript, UserMessage } from './transcript.js'
import { recordable } from './words.js'

/** A message in which the user said something. */
export interface Question {
  text: string
  /** A digest of the conversation up to and with it. */
  place: string
  message: UserMessage
  /** Its position among the messages. */
  index: number
  /** The model's next message, if the request holds one. */
  reply?: Reply
}

/** Only words count towards a place: clients move cache markers, edit tool results and vary the system prompt. */
export function questionsOf({ messages }: Transcript, origin: string, secrets: string[]): Question[] {
  const questions: Question[] = []
  let place = origin
  for (const [index, message] of messages.entries()) {
    if (message.role === 'tool') continue
    const text = recordable(message.text, secrets).trim()
    if (text) place = digest(place, message.role, wordsOf(text))
    const last = questions.at(-1)
    if (message.role === 'user') {
      if (text) questions.push({ text, place, message, index })
    } else if (last) last.reply ??= message
  }
  return questions
}

/** The name of a question together with its reply. Two conversations that open alike part here. */
export function answeredName({ place }: Question, reply: Reply): string {
  return `${place} ${markOf(reply)}`
}

/** A name that outlasts the start of the conversation, which some clients drop as it grows. */
export function looseName(owner: string, { text }: Question, reply: Reply): string {
  return digest(owner, text, markOf(reply))
}

const LONGEST_QUERY = 4000
/** "And for her?" means little without the question before it. */
const SHORT_QUESTION = 16

/** What to recall for: the latest words, and of a long paste its start and end, where people say what they want. */
export function queryOf(questions: Question[]): string {
  const unanswered = questions.slice(questions.slice(0, -1).findLastIndex(({ reply }) => reply) + 1)
  const isShort = unanswered.reduce((length, { text }) => length + text.length, 0) < SHORT_QUESTION
  const query = questions
    .slice(-unanswered.length - Number(isShort))
    .map(({ text }) => text)
    .join('\n')
  const half = LONGEST_QUERY / 2
  return query.length <= LONGEST_QUERY ? query : `${query.slice(0, half)}\n${query.slice(-half)}`
}
