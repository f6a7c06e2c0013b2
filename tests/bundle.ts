import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { isBuilt, root } from '../scripts/fingerprint.js'

/** The folder of the all-in-one build, which is made first if the source has changed. */
export async function bundle(): Promise<string> {
  if (!isBuilt()) {
    await promisify(execFile)(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { cwd: root })
  }
  return join(root, 'dist')
}
