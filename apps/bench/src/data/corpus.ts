import type { DataSet, Turn } from './histories.js'
import type { Session } from './sessions.js'

const SESSION_TURNS = 100

const SIX_HOURS = 6 * 60 * 60 * 1000

/**
 * A history of any length in the words of a data set. Each turn is the first half of one real turn and the second half
 * of another, so that words are as frequent as in the source, and no index is flattered by exact repeats.
 */
export function* corpus(set: DataSet, size: number, seed = 1): Generator<Session> {
  const source = set.histories.flatMap(({ turns }) => turns)
  const start = Date.parse((source[0] as Turn).at)
  let state = seed
  for (let first = 0; first < size; first += SESSION_TURNS) {
    const name = `s${first / SESSION_TURNS}`
    const at = new Date(start + (first / SESSION_TURNS) * SIX_HOURS).toISOString()
    const turns = Array.from({ length: Math.min(SESSION_TURNS, size - first) }, (_, offset): Turn => {
      state = (state * 48_271) % 2_147_483_647
      const { speaker, text } = source[(first + offset) % source.length] as Turn
      const mixed = `${halves(text)[0]} ${halves((source[state % source.length] as Turn).text)[1]}`
      return { id: `t${first + offset}`, session: name, speaker, at, text: mixed.trim() }
    })
    yield { name, turns }
  }
}

/** Up to `count` of a data set's questions, taken evenly from all of them. */
export function queriesOf(set: DataSet, count = Number.POSITIVE_INFINITY): string[] {
  const all = set.histories.flatMap(({ questions }) => questions.map(({ question }) => question))
  const length = Math.min(count, all.length)
  return Array.from({ length }, (_, index) => all[Math.floor((index * all.length) / length)] as string)
}

function halves(text: string): [string, string] {
  const words = text.split(' ')
  const middle = Math.ceil(words.length / 2)
  return [words.slice(0, middle).join(' '), words.slice(middle).join(' ')]
}
