import { type Memory, originOf } from '@cairn/core/internal'
import { ownClauses } from '../rules/own-words.js'
import { ASKED_TO_KEEP, needsContext, rules } from '../rules/rules.js'
import { inThirdPerson } from '../rules/third-person.js'
import type { Drawn } from './drawn.js'
import { speakerOf } from './subject.js'

type Stated = Omit<Drawn, 'text' | 'quotations'>

/** An old move or job with no date to place it by, or an absence that will pass, must not retire the present one. */
const NOT_THE_PRESENT =
  /\b(?:years? ago|decades?|when|as a (?:child|kid|teen\w*))\b|\bleft .+ (?:at \d|early\b|for (?:lunch|(?:the|an?) (?:day|night|week(?:end)?|holiday|vacation|trip)\b))/i
const IDLE_ADVERB = /(?<=^I(?:'m| am)? )(?:also|actually) /i

/** The claims that a person's turn makes in so many words. Rules draw none from an assistant, a tool or a document. */
export function drawByRules(source: Memory): Drawn[] {
  const speaker = speakerOf(source)
  if (speaker === undefined || originOf(source) !== 'user') return []
  return ownClauses(source.text).flatMap(({ text, sentence }): Drawn | [] => {
    const clause = text.replace(ASKED_TO_KEEP, '').replace(IDLE_ADVERB, '')
    if (needsContext(clause)) return []
    const asked = ASKED_TO_KEEP.test(text) ? { kind: 'fact', reason: reasonFor('remember-that') } : undefined
    const stated = statedBy(clause, speaker, source.at) ?? asked
    return stated ? { ...stated, text: inThirdPerson(clause, speaker), quotations: [{ source, words: sentence }] } : []
  })
}

/** The subject, predicate and object of a claim that is one clause, and tells of no earlier year than its own. */
export function statementIn(
  text: string,
  speaker: string,
  at: string,
): Pick<Stated, 'subject' | 'predicate' | 'object'> | undefined {
  const [clause] = ownClauses(text.replace(/^the user\b/i, 'User'))
  // To retire a claim is to retire all that it says.
  if (!clause || /[,;\n]|[.!?] | (?:and|but|so) /.test(text.trim()) || needsContext(clause.text)) return undefined
  const { subject, predicate, object, at: earlier } = statedBy(clause.text, speaker, at) ?? {}
  return predicate && !earlier ? { subject, predicate, object } : undefined
}

function statedBy(clause: string, speaker: string, saidAt: string): Stated | undefined {
  for (const { name, kind, pattern, subject = speaker, predicate, check } of rules) {
    const match = pattern.exec(clause)
    const parts = { ...match?.groups }
    if (!match || (check && !check(parts, clause))) continue
    const stated = { kind, reason: reasonFor(name) }
    if (!predicate || NOT_THE_PRESENT.test(clause)) return stated
    const affirmed = typeof predicate === 'string' ? predicate : predicate(parts)
    const [, year] = /\b(?:in|since) (?:\p{L}+ )?((?:19|20)\d\d)\b/u.exec(clause) ?? []
    return {
      ...stated,
      subject: parts.subject ?? subject,
      predicate: parts.not ? `not ${affirmed}` : affirmed,
      object: parts.object,
      ...(year && year < saidAt.slice(0, 4) && { at: `${year}-01-01T00:00:00.000Z` }),
    }
  }
  return undefined
}

function reasonFor(rule: string): string {
  return `Drawn by the rule "${rule}".`
}
