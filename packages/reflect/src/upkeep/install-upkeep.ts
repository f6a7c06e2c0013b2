import type { Bus, Call } from '@cairn/core'
import { consolidate } from './consolidate.js'
import { fade } from './fade.js'
import { health } from './health.js'
import { profile } from './profile.js'
import { centralSentences } from './proposals/extract.js'
import { strength } from './strength.js'
import { tidy } from './tidy.js'

/** Handles `strength`, `fade`, `tidy`, `consolidate`, `health` and `profile`, and the routine that does the chores. */
export function installUpkeep(bus: Bus): void {
  bus.handle('strength', (input, call) => strength(call, input))
  bus.handle('fade', (input, call) => fade(call, input))
  bus.handle('tidy', (input, call) => tidy(call, input))
  bus.handle('consolidate', (input, call) => consolidate(call, input))
  bus.handle('health', (input, call) => health(call, input))
  bus.handle('profile', (input, call) => profile(call, input))
  bus.handle('reflect.gist', async ({ memories, limit }, call) => {
    if (!memories[0]) return []
    const settings = await call.request('store.settings', { scope: memories[0].scope })
    return centralSentences({ bus: call, settings }, memories, limit)
  })
  bus.handle('reflect.upkeep', (_, call) => doChores(call, bus.report))
}

/** A scope that fails holds up no other. */
async function doChores(call: Call, report: Bus['report']): Promise<undefined> {
  for (const { scope } of (await call.request('scopes', {})).items) {
    try {
      const { upkeep } = await call.request('store.settings', { scope })
      const only = upkeep.filter((chore) => chore !== 'fade' && chore !== 'tidy')
      if (upkeep.includes('fade')) await call.request('fade', { scope, limit: 0 })
      if (upkeep.includes('tidy')) await call.request('tidy', { scope, limit: 0 })
      if (only.length > 0) await call.request('consolidate', { scope, only })
    } catch (error) {
      if (call.context.signal?.aborted) return
      report(error)
    }
  }
}
