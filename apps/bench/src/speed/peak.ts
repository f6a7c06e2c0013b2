import { readFileSync } from 'node:fs'

/** The most bytes that a process has had resident, from Linux's /proc. */
export function peakOf(pid: string): number {
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1])
}
