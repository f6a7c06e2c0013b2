import type { Bus } from '@cairn/core'
import { render, skillsIn } from '../skills/skills.js'
import { captureCommits } from './commits.js'
import { decide, decisions } from './decisions.js'
import { tendPages } from './tend.js'

/** Handles the operations on decision records, commits and skills, on a bus that has the ledger and a store. */
export function installWiki(bus: Bus): void {
  bus.handle('decide', (input, call) => decide(call, input))
  bus.handle('decisions', (input, call) => decisions(call, input))
  bus.handle('impact', async (input, call) => (await import('./impact.js')).impact(call, input))
  bus.handle('captureCommits', (input, call) => captureCommits(call, input))
  bus.handle('ingest.tendPages', (input, call) => tendPages(call, input))
  bus.handle('skills', async ({ scope }, call) => ({ items: await skillsIn(call, scope) }))
  bus.handle('render', (input, call) => render(call, input, bus.limits))
}
