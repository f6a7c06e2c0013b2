import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterFile } from './cleanup.js'

/** An empty folder, removed after the test file. */
export function tempDir() {
  const folder = mkdtempSync(join(tmpdir(), 'cairn-test-'))
  afterFile(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}
