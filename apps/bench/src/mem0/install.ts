import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CairnError } from '@cairn/sdk'
import { note } from '../report.js'

export const MEM0_VERSION = '3.3.1'

/** mem0, the drivers of its two stores, and the two language packages that it uses when it finds them. */
const MANIFEST = JSON.stringify({
  private: true,
  dependencies: {
    mem0ai: MEM0_VERSION,
    'better-sqlite3': '12.11.1',
    pg: '8.23.1',
    compromise: '14.21.0',
    natural: '8.2.6',
  },
})

/** Installs mem0 into a folder of its own, unless it is there. */
export function installMem0(folder: string): void {
  const stamp = join(folder, 'installed.json')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === MANIFEST) return
  note(`Installing mem0 ${MEM0_VERSION} into ${folder}. Its SQLite driver may take minutes to compile.`)
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), MANIFEST)
  const { status } = spawnSync('npm', ['install', '--prefix=.', '--legacy-peer-deps', '--no-audit', '--no-fund'], {
    cwd: folder,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  })
  if (status !== 0) {
    const hint = 'better-sqlite3 may need a C++ compiler and Python. To measure Cairn alone, pass --no-mem0.'
    throw new CairnError('INVALID_CONFIG', 'mem0 could not be installed.', hint)
  }
  writeFileSync(stamp, MANIFEST)
}
