import { existsSync } from 'node:fs'
import { configPath } from '../config/config.js'

/**
 * The flags of a hook as `setup` writes it. Every prompt waits for one, so it is spared the loading of all the commands.
 * Anything else, and a configuration file, goes the usual way.
 */
export function plainHook([name, ...flags]: string[]): { url?: string; scope?: string } | undefined {
  if (name !== 'hook' || process.env.CAIRN_CONFIG || existsSync(configPath())) return undefined
  const given: Record<string, string> = {}
  for (let at = 0; at < flags.length; at += 2) {
    const [flag = '', value = ''] = flags.slice(at)
    if (!['--url', '--scope'].includes(flag) || !/^[^\s-]/.test(value)) return undefined
    given[flag.slice(2)] = value
  }
  return given
}
