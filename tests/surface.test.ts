import { operations } from '@cairn/core/internal'
import { expect, test } from 'vitest'
import { read } from '../scripts/fingerprint.js'
import { promises } from './surface/promises.js'
import { reference } from './surface/reference.js'

const SNAPSHOT = 'surface/promised.txt'

test('every promise is kept, and each new one is made on purpose', async () => {
  const lines = await promises()
  const kept = new Set(lines)
  const broken = read(`tests/${SNAPSHOT}`)
    .split('\n')
    .filter((line) => line && !kept.has(line))

  // First, so that updating the snapshot cannot take a promise back.
  expect(broken, 'These would break a program that was written against a release').toEqual([])
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(SNAPSHOT)
})

test('the reference is that of the definitions, and has every operation', async () => {
  const page = reference()

  expect(Object.keys(operations).filter((name) => !page.includes(`### ${name}\n`))).toEqual([])
  await expect(page).toMatchFileSnapshot('../docs/reference.md')
})
