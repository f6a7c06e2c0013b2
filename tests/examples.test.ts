import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { root } from '../scripts/fingerprint.js'
import { bundle } from './bundle.js'

const folder = join(root, 'packages/sdk/examples')
const examples = readdirSync(folder).filter((name) => name.endsWith('.js') && !name.startsWith('fake-'))
const printed = {
  'ai-sdk.js': /^Stored \w+ in ana\n.*^I remember: .*Ana is allergic to peanuts/ms,
  'anthropic.js': /^I remember: I am allergic to peanuts/,
  'memory-tool.js': /version 1: Ana lives in Porto.\n.*version 2: Ana lives in Lisbon.\n$/,
  'several-agents.js':
    /is 12", by agent:pricer at attempt (?!1\n).*worth 360 euros\nThe counter was killed by SIGKILL\nThe pricer went home\n$/s,
  'openai.js': /^I remember: I am allergic to peanuts/,
}

test.each(examples)('the example %s runs on the built package', async (name) => {
  await bundle()
  const env = { ...process.env, CAIRN_EMBEDDER: 'none' }

  const { stdout, stderr } = await promisify(execFile)(process.execPath, [join(folder, name)], { env })

  expect(stdout).toMatch(printed[name])
  expect(stderr).toBe('')
})
