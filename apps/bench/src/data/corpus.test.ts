import { expect, test } from 'vitest'
import { questions, turns } from '../folders.fixture.js'
import { corpus, queriesOf } from './corpus.js'

const set = { histories: [{ turns, questions }] }

test('a corpus has the size asked for, with distinct ids, and is the same for the same seed', () => {
  const sessions = [...corpus(set, 250)]
  expect(sessions.map((session) => session.turns.length)).toEqual([100, 100, 50])
  expect(new Set(sessions.flatMap((session) => session.turns.map(({ id }) => id))).size).toBe(250)
  expect([...corpus(set, 250)]).toEqual(sessions)
  expect([...corpus(set, 250, 2)]).not.toEqual(sessions)
})

test('no query is asked twice', () => {
  expect(queriesOf(set, 100)).toEqual(questions.map(({ question }) => question))
})
