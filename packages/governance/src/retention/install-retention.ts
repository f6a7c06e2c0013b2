import type { Bus } from '@cairn/core'
import { enforce, simulate } from './enforce.js'
import { report } from './report.js'
import { templates } from './templates.js'

export function installRetention(bus: Bus): void {
  bus.handle('simulate', simulate)
  bus.handle('enforce', enforce)
  bus.handle('report', report)
  bus.handle('applyTemplate', async ({ name, scope, dryRun }, call) => {
    const settings = templates[name]
    if (!dryRun) await call.request('configure', { scope, ...settings })
    return { applied: !dryRun, settings }
  })
}
