// A process that does one backup or restore, and prints how long it took and its peak memory before and after.
import { withCairn } from '../cairn.js'
import { peakOf } from '../speed/peak.js'

export interface BackupTask {
  url: string
  path: string
  operation: 'backup' | 'restore'
}

export interface BackupCost {
  ms: number
  openBytes: number
  peakBytes: number
}

const { url, path, operation }: BackupTask = JSON.parse(process.argv[2] ?? '')
// On Linux, maxRSS starts at the size of the parent.
const peak = (): number => (process.platform === 'linux' ? peakOf('self') : process.resourceUsage().maxRSS * 1024)

await withCairn({ url, embedder: 'none', checkpoints: { folder: `${path}.checkpoints` } }, async (memory) => {
  const [openBytes, start] = [peak(), performance.now()]
  await memory[operation]({ path })
  console.log(JSON.stringify({ ms: performance.now() - start, openBytes, peakBytes: peak() } satisfies BackupCost))
})
