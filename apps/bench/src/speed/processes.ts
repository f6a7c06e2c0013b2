import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import type { ProbeTask } from './probe.js'

/** Runs Node to its end, and returns what it printed. */
export async function node(...args: string[]): Promise<string> {
  return (await promisify(execFile)(process.execPath, args)).stdout
}

export function probe(task: ProbeTask): Promise<string> {
  return node(createRequire(import.meta.url).resolve('#probe'), JSON.stringify(task))
}
