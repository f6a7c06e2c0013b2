import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadStem } from './stemmers.js'
import { termsWith } from './terms.js'

const termsOf = async (text, language = 'english') => termsWith(await loadStem(language, [text]))(text)

test('function words are left out, and the others are stemmed', async () => {
  expect(await termsOf("She didn't buy Ana's running shoes")).toEqual(['buy', 'ana', 'run', 'shoe'])
})

test.each([
  ['an irregular verb', 'We bought it', 'buy'],
  ['accents and case', 'CAFÉ in Łódź', 'cafe lodz'],
  ['a decomposed accent', 'cafe\u0301', 'café'],
  ['a sharp s', 'Hauptstraße', 'HAUPTSTRASSE'],
  ['full-width letters', 'ＰＯＳＴＧＲＥＳ', 'postgres'],
  ['Chinese', '系统支持外币汇率换算功能', '汇率'],
  ['one Chinese character', '我的猫很可爱', '猫'],
  ['Latin letters inside Chinese', '我们用Redis做缓存', 'redis'],
  ['Japanese', '来週は東京タワーに行きます', 'タワー'],
  ['a Korean word before its particle', '서울에서 살아요', '서울'],
  ['Thai', 'ฉันชอบกินข้าวผัดมาก', 'ข้าวผัด'],
  ['a Russian case', 'Она живёт в Москве', 'москва'],
  ['the Arabic article and vowels', 'ذهبت إلى المَدْرَسَة', 'مدرسة'],
  ['a Greek accent', 'ΑΘΗΝΑ', 'Αθήνα'],
  ['a part of camel case', 'call getUserById first', 'user id'],
  ['snake case by camel case', 'the user_id column', 'userId'],
  ['a file by its name', 'see src/auth/jwt.ts', 'jwt.ts'],
  ['a version without its v', 'upgrade to v2.3.1.', '2.3.1'],
])('a query finds %s', async (_, text, query) => {
  const wanted = await termsOf(query)

  expect(wanted).not.toEqual([])
  expect(await termsOf(text)).toEqual(expect.arrayContaining(wanted))
})

test.each([
  ['v2.3.1', 'v2.3.2'],
  ['C++', 'C#'],
  ['getUserById', 'getIdByUser'],
])('%s is not %s', async (one, other) => {
  const [whole] = await termsOf(one)

  expect(await termsOf(other)).not.toContain(whole)
})

test('a language chooses the stemmer, and none keeps words as written', async () => {
  expect(await termsOf('Häusern', 'german')).toEqual(await termsOf('Haus', 'german'))
  expect(await termsOf('the Running', 'none')).toEqual(['the', 'running'])
})

test('any text gives short, well-formed terms, whatever its Unicode normal form', async () => {
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: 'grapheme', maxLength: 200 }), async (text) => {
      const terms = await termsOf(text)

      expect(terms.filter((term) => !term.isWellFormed() || term.length > 64 || /^$|^\?|\s/.test(term))).toEqual([])
      expect(await termsOf(text.normalize('NFD'))).toEqual(terms)
    }),
    { seed: 1, numRuns: 300 },
  )
})
