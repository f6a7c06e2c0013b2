import { openMemory } from '@cairn/sdk'
import { onTestFinished } from 'vitest'
import { afterFile } from './cleanup.js'

/** `openMemory`, closed after the test. */
export async function open(options) {
  const memory = await openMemory(options)
  onTestFinished(() => memory.close())
  return memory
}

/** `openMemory`, closed after the test file: for tests that share a database and keep to tenants of their own. */
export async function openForFile(options) {
  const memory = await openMemory(options)
  afterFile(() => memory.close())
  return memory
}
