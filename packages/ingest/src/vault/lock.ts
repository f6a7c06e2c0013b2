import { open, readFile, rm, stat, utimes } from 'node:fs/promises'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { unwritable } from '../file-errors.js'
import { STATE_FOLDER } from './state.js'

const RETRY_MS = 100
const RENEW_MS = 5000
/** Another machine's process cannot be asked whether it lives, and a process id may have been given out again. */
const ABANDONED_MS = 60_000

/** Runs `work` once no other sync of the folder is under way: two would each make a memory of a new file. */
export async function locked<Result>(root: string, work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  const path = join(root, STATE_FOLDER, 'lock')
  while (!(await take(path))) {
    if (await isAbandoned(path)) await rm(path, { force: true })
    else await setTimeout(RETRY_MS, undefined, { signal })
  }
  const renewal = setInterval(() => utimes(path, new Date(), new Date()).catch(() => {}), RENEW_MS)
  try {
    return await work()
  } finally {
    clearInterval(renewal)
    await rm(path, { force: true })
  }
}

async function take(path: string): Promise<boolean> {
  try {
    const file = await open(path, 'wx')
    await file.writeFile(`${process.pid} ${hostname()}`).finally(() => file.close())
    return true
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'EEXIST') return false
    throw unwritable(path, cause)
  }
}

async function isAbandoned(path: string): Promise<boolean> {
  try {
    const [{ mtimeMs }, holder] = await Promise.all([stat(path), readFile(path, 'utf8')])
    const [pid, host] = holder.split(' ')
    if (host === hostname()) process.kill(Number(pid), 0)
    return Date.now() - mtimeMs > ABANDONED_MS
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}
