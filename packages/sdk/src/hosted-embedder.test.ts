import { afterEach, expect, test, vi } from 'vitest'
import { setupOf } from './options.js'

afterEach(() => vi.unstubAllEnvs())

async function embedderFor(variable, options = {}) {
  vi.stubEnv('CAIRN_EMBEDDER', variable)
  return (await setupOf({ url: 'memory://', isFolder: false }, options)).setup.embedder
}

test('CAIRN_EMBEDDER names a hosted embedder, unless the option says otherwise', async () => {
  expect((await embedderFor('openai:small:v2')).id).toBe('openai:small:v2')
  expect((await embedderFor(' {"provider":"openai","model":"m","dimensions":8}')).id).toBe('openai:m@8')
  expect(await embedderFor('openai:small', { embedder: 'none' })).toBeUndefined()
})

test.each(['openai:', 'openai', '{"model"', '{}'])('CAIRN_EMBEDDER=%s is refused', async (variable) => {
  await expect(embedderFor(variable)).rejects.toMatchObject({ code: 'INVALID_CONFIG' })
})
