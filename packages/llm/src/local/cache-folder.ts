import { homedir } from 'node:os'
import { join } from 'node:path'

/** Where this user keeps files that can be fetched again. */
export function cacheFolder(): string {
  const { CAIRN_CACHE_DIR, LOCALAPPDATA, XDG_CACHE_HOME } = process.env
  if (CAIRN_CACHE_DIR) return CAIRN_CACHE_DIR
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'cairn', 'Cache')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'cairn')
  return join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'cairn')
}
