import type { Trait } from '../indexing/traits.js'

/** What the wording of a query says of its answer. */
export interface Intent {
  /** A few words to look up, as opposed to a question to answer. */
  lookup: boolean
  /** The trait that an answer is likely to have: a time for "when", a name for "where". */
  expects?: Trait
  /** Whose words it asks about, in a conversation between a user and an assistant. */
  about?: 'user' | 'assistant'
}

const EXPECTATIONS: [Trait, RegExp][] = [
  ['time', /^\W*when\b|\bhow long\b|\b(?:what|which) (?:year|month|date|day)\b|\bhow many (?:day|week|month|year)s\b/i],
  ['number', /\bhow (?:many|much|old)\b/i],
  [
    'name',
    /^\W*(?:where|which)\b|\b(?:what|which) (?:\w+ )?(?:cit|countr|state|town|place)|\b(?:names?|called|titles?)\b/i,
  ],
]

/** Here "you" and "I" are only good manners, or anyone at all. */
const IMPERSONAL =
  /\b(?:can|could|would|will|do|if|thank) you\b|\bhow (?:do|can|should) I\b|\b(?:tell|show|give) me\b/gi
const ASSISTANT =
  /\b(?:your?|assistant)\b|\b(?:our|previous|last|earlier) (?:chat|conversation)|\bwe (?:discussed|talked)|\bremind me\b(?!.*\b(?:I|my)\b)|你/i
const USER =
  /\b(?:I|me|my|mine|the user|ich|mein\w*|je|mon|mes|yo|mis?|eu|meu|minha)\b|我|私|僕|(?<!\p{L})(?:я|меня|мо[йяеи])(?!\p{L})/iu

const QUESTION = /[?？؟]|^\W*(?:wh(?:at|en|ere|ich|o|y)|how)\b|[吗哪谁]|什么|怎么|[でま]すか/i
const LONGEST_LOOKUP = 4

export function intentOf(query: string): Intent {
  const personal = query.replace(IMPERSONAL, '')
  return {
    lookup: !QUESTION.test(query) && query.trim().split(/\s+/).length <= LONGEST_LOOKUP,
    expects: EXPECTATIONS.find(([, pattern]) => pattern.test(query))?.[0],
    about: ASSISTANT.test(personal) ? 'assistant' : USER.test(personal) ? 'user' : undefined,
  }
}
