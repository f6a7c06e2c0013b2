import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { CairnError } from '@cairn/sdk'
import type { ProbeTask } from './probe.js'

/** Runs Node to its end, and returns what it printed. */
export async function node(...args: string[]): Promise<string> {
  return (await promisify(execFile)(process.execPath, args)).stdout
}

export function probe(task: ProbeTask): Promise<string> {
  return node(createRequire(import.meta.url).resolve('#probe'), JSON.stringify(task))
}

/** A file of the checkout, as seen from apps/bench/dist. */
export function inCheckout(path: string): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url))
}

/** The command as users install it. */
export function cairnBin(): string {
  const bin = inCheckout('dist/cairn.js')
  if (!existsSync(bin)) throw new CairnError('INVALID_CONFIG', `${bin} is not built.`, 'Run `npm run build`.')
  return bin
}
