import { expect, test } from 'vitest'
import { loadStem } from '../text/stemmers.js'
import { inFirstPerson, mentionsIn } from './speakers.js'

test.each([
  ["What did ben say of Ana's plan?", ['Ana', 'Ben', 'Cy'], ['Ben', 'Ana']],
  ['Where does Ana live?', ['Ana Silva', 'Ben Field'], ['Ana Silva']],
  ['Where does Ana Silva live?', ['Ana Costa', 'Ana Silva'], ['Ana Silva']],
  ['Which field is required?', ['Ben Field'], []],
  ['Who ate the banana?', ['Ana'], []],
  ['Who marked it?', ['Mark'], []],
  ['Will Ana come?', ['Will', 'Ana'], ['Ana']],
  ['Will said what?', ['Will', 'Ana'], ['Will']],
  ['Where is the user table?', ['user', 'assistant'], []],
  ['Что купил Jose?', ['José'], ['José']],
  ['Какая собака у Анны?', ['Анна', 'Борис'], ['Анна']],
  ['小明喜欢什么？', ['小明', '小红'], ['小明']],
])('"%s" among %j names %j', async (query, speakers, named) => {
  const mentions = mentionsIn(query, speakers, await loadStem('english', [query]))

  expect(mentions.map(({ speaker }) => speaker)).toEqual(named)
})

test.each([
  ["Is Ana's banana for Ana?", 'Ana', 'Is my banana for I?'],
  ['What did Dr. A (ops) say?', 'Dr. A (ops)', 'What did I say?'],
  ['Ana', 'Ana', 'Ana'],
])('"%s" is put in the words of %s', (query, written, rewritten) => {
  expect(inFirstPerson(query, { speaker: written, written })).toBe(rewritten)
})
