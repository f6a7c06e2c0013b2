import { afterEach, expect, test, vi } from 'vitest'
import { setupOf } from './options.js'

afterEach(() => vi.unstubAllEnvs())

function embedderFor(variable, options = {}) {
  vi.stubEnv('CAIRN_EMBEDDER', variable)
  return setupOf({ url: 'memory://', isFolder: false }, options).setup.embedder
}

test('CAIRN_EMBEDDER names a hosted embedder, unless the option says otherwise', () => {
  expect(embedderFor('openai:small:v2').id).toBe('openai:small:v2')
  expect(embedderFor(' {"provider":"openai","model":"m","dimensions":8}').id).toBe('openai:m@8')
  expect(embedderFor('openai:small', { embedder: 'none' })).toBeUndefined()
})

test.each(['openai:', 'openai', '{"model"', '{}'])('CAIRN_EMBEDDER=%s is refused', (variable) => {
  expect(() => embedderFor(variable)).toThrow(expect.objectContaining({ code: 'INVALID_CONFIG' }))
})
