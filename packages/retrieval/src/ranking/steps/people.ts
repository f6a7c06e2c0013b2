import { isEvidence } from '@cairn/core/internal'
import { isMachine, isUser } from '../../query/speakers.js'
import type { Step } from '../pool.js'

/** Lowers what the speaker that the query names did not say. A claim that names them is as good as their own words. */
export const speaker: Step = ({ query: { speakers, words, inGroup } }) => {
  if (speakers.length === 0) return () => 0
  const asksMore = words.some(({ isSubject, weight }) => !isSubject && weight >= 1)
  return ({ candidate, words: held, closeness }) => {
    if (candidate.speaker === speakers[0]) {
      // Every claim drawn from someone's words bears their name, which alone says nothing of what it is about.
      const byNameAlone = closeness === undefined && held.every((word) => words[word]?.isSubject)
      return asksMore && byNameAlone && !isEvidence(candidate) ? -0.5 : 0
    }
    const namesThem = held.some((word) => words[word]?.isSubject)
    if (candidate.speaker === undefined) return namesThem ? 0 : -0.5
    // Between two people a name is only a way to address the other. In a group, people speak of each other.
    if (namesThem && inGroup) return -0.25
    return speakers.includes(candidate.speaker) ? -0.5 : -1
  }
}

/** An assistant says much about everything, and what is known of the user comes from the user. */
export const role: Step = ({ query: { about, lookup } }) => {
  if (about === 'assistant') return ({ candidate }) => (isUser(candidate.speaker) ? -0.3 : 0)
  const points = about === 'user' ? -1 : lookup ? 0 : -0.15
  return ({ candidate }) => (points && isMachine(candidate.speaker) ? points : 0)
}
