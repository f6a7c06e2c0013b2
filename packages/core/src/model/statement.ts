import { isEvidence, isStructural, type Memory } from './memory.js'

export type Stating = Pick<Memory, 'scope' | 'kind' | 'subject' | 'predicate' | 'object'>

/** A claim's subject, predicate and object, spelt so that `works_at` Acme and "Works at" "acme" are equal. */
export interface Statement {
  subject: string
  predicate: string
  object?: string
  /** Whether the predicate was negated, as in "does not like" and "no longer works at". */
  denied: boolean
}

const NEGATION = /^(?:(?:does|do) not|doesn't|don't|no longer|not|never) |^(is|are) (?:not|no longer) |^(is|are)n't /

// Indexes hold what these functions give, so a change to them needs a migration.
export function statementOf(claim: Stating): Statement | undefined {
  const { subject, predicate, object } = claim
  if (subject === undefined || predicate === undefined || isEvidence(claim) || isStructural(claim)) return undefined
  return { subject: plainName(subject), ...plainPredicate(predicate), ...(object && { object: plainName(object) }) }
}

export function plainName(name: string): string {
  return plain(name).replace(/^(?:the|an?) (?=\S)|(?<=\S)[.!]$/g, '')
}

export function plainPredicate(written: string): Pick<Statement, 'predicate' | 'denied'> {
  const spaced = plain(written.replace(/(?<=\p{Ll})(?=\p{Lu})|[_-]/gu, ' ')).replace(/^is not$|^isn't$/, 'not is')
  const predicate = spaced
    .replace(NEGATION, '')
    .replace(/^(?:is|are) /, '')
    .replace(/^has\b/, 'have')
    .replace(/^(\p{L}{2,}[^s\s])s\b/u, '$1')
    .replace('favorite', 'favourite')
  return { predicate, denied: NEGATION.test(spaced) }
}

/** What the claims about one predicate of one subject share. */
export function topicIdentity(scope: string, { subject, predicate }: Statement): string {
  return JSON.stringify(['topic', scope, subject, predicate])
}

/** What the claims that assert or deny one value of it share. */
export function statementIdentity(scope: string, { subject, predicate, object }: Statement): string {
  return JSON.stringify(['statement', scope, subject, predicate, object ?? null])
}

function plain(text: string): string {
  return text.normalize('NFKC').toLowerCase().replaceAll('’', "'").replace(/\s+/g, ' ').trim()
}
