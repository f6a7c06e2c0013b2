import { expect, test } from 'vitest'
import { intentOf } from './intent.js'

test.each([
  ['When did we ship?', { expects: 'time', lookup: false }],
  ['How many weeks did it take', { expects: 'time', lookup: false }],
  ['How many cats are there?', { expects: 'number' }],
  ['Where is the office?', { expects: 'name' }],
  ['What happens when it rains?', { expects: undefined }],
  ['ECONNRESET in checkout', { lookup: true }],
  ['Can you suggest a gift for my sister?', { about: 'user' }],
  ['Which book did you recommend to me?', { about: 'assistant' }],
  ['How do I restart the worker?', { about: undefined }],
])('"%s" means %j', (query, intent) => {
  expect(intentOf(query)).toMatchObject(intent)
})
