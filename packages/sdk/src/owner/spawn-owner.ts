import { spawn } from 'node:child_process'
import { createRequire } from 'node:module'
import { parse } from 'node:path'
import { CairnError } from '@cairn/core/internal/errors'
import type { Safekeeping } from '../safekeeping.js'
import type { Started } from './protocol.js'

/** Starts a background owner. Resolves once it listens, or has found that another process holds the folder. */
export async function spawnOwner(folder: string, { backups, encryption }: Safekeeping): Promise<Started> {
  const child = spawn(process.execPath, [createRequire(import.meta.url).resolve('#owner-process'), folder], {
    // It must hold neither the caller's folder nor the caller's pipes, for which a shell would wait.
    cwd: parse(folder).root,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    env: { ...process.env, CAIRN_BACKUP_DIR: backups.folder, CAIRN_MASTER_KEY_FILE: encryption?.keyFile },
    detached: true,
    windowsHide: true,
  })
  const started = await new Promise<Started>((resolve, reject) => {
    child.once('message', resolve)
    child.once('error', (cause) => reject(didNotStart(folder, cause.message)))
    child.once('close', (status, signal) =>
      reject(didNotStart(folder, `it ended with ${signal ?? `status ${status}`}`)),
    )
  })
  if (child.connected) child.disconnect()
  child.unref()
  if (started.error) throw CairnError.fromJSON(started.error)
  return started
}

function didNotStart(folder: string, reason: string): CairnError {
  const hint = 'Try again. `cairn worker` opens it in the foreground, where any message can be seen.'
  return new CairnError('OWNER_UNAVAILABLE', `The background process for ${folder} did not start: ${reason}.`, hint)
}
