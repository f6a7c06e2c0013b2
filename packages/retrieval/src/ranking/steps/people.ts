import { isMachine, isUser } from '../../query/speakers.js'
import type { Step } from '../pool.js'

/** Lowers what the speaker that the query names did not say. A claim that names them is as good as their own words. */
export const speaker: Step = ({ query: { speakers, words } }) => {
  if (speakers.length === 0) return () => 0
  return ({ candidate, words: held }) => {
    if (candidate.speaker === speakers[0]) return 0
    if (candidate.speaker === undefined) return held.some((word) => words[word]?.isSubject) ? 0 : -0.5
    return speakers.includes(candidate.speaker) ? -0.5 : -1
  }
}

/** An assistant says much about everything, and what is known of the user comes from the user. */
export const role: Step = ({ query: { about, lookup } }) => {
  if (about === 'assistant') return ({ candidate }) => (isUser(candidate.speaker) ? -0.3 : 0)
  const points = about === 'user' ? -1 : lookup ? 0 : -0.15
  return ({ candidate }) => (points && isMachine(candidate.speaker) ? points : 0)
}
