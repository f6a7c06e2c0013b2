import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { MemoryOptions } from '@cairn/sdk'
import type { Command } from 'commander'
import envPaths from 'env-paths'

/** What the configuration file has said to this process. */
export interface Config {
  /** The options that have no environment variable. */
  options: Pick<MemoryOptions, 'author' | 'limits' | 'recipe'>
  /** Absolute paths. */
  plugins: string[]
  /** The variables that it has set. */
  variables: Set<string>
}

export const config: Config = { options: {}, plugins: [], variables: new Set() }

/** Never one in the current folder: a cloned repository could then redirect memories, or run a plugin. */
export function configPath(): string {
  return process.env.CAIRN_CONFIG || join(envPaths('cairn', { suffix: '' }).config, 'config.json')
}

/** Applies the file, if there is one, before `command` reads its own flags. */
export async function configure(program: Command, command: Command): Promise<void> {
  const named = program.opts<{ config?: string }>().config ?? process.env.CAIRN_CONFIG
  // The processes that this one starts read the same file, from wherever they are.
  if (named) process.env.CAIRN_CONFIG = resolve(named)
  if (['config', 'completion', 'complete'].includes(command.name())) return
  if (named || existsSync(configPath())) await (await import('./apply.js')).applyConfig(configPath(), command)
}
