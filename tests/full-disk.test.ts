import { spawnSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { runProgram, tempDir } from './support/index.js'

/** A small disk of the program's own, which no other process sees. It needs Linux's user namespaces. */
const onOwnDisk = (folder) => [
  'unshare',
  '-rm',
  'sh',
  '-c',
  'mount -t tmpfs -o size=96m none "$0" && exec "$@"',
  folder,
]
const [probe, ...probeArguments] = onOwnDisk(tempDir())
const canMount = spawnSync(probe, [...probeArguments, 'true']).status === 0

const prelude = `
  import { execFileSync } from 'node:child_process'
  import fs from 'node:fs'
  const options = { url: args.disk + '/db', embedder: 'none', onError() {} }
  const codeOf = (promise) => promise.then(() => 'none', (error) => error.code)
  function fill(leave) {
    const { bavail, bsize } = fs.statfsSync(args.disk)
    fs.writeFileSync(args.disk + '/filler', Buffer.alloc(Math.max(0, bavail * bsize - leave)))
  }
`

async function resultOf(source) {
  const disk = tempDir()
  return (await runProgram(prelude + source, { disk }, {}, onOwnDisk(disk))).next()
}

describe.skipIf(!canMount)('on a real disk', () => {
  test('when it fills, writes are refused with a code, and go on by themselves once there is room', async () => {
    const { refusals, acknowledged, held, verified } = await resultOf(`
      const memory = await openMemory(options)
      const [refusals, acknowledged] = [[], []]
      let n = 0
      // The first runs out in a table's file, and the second in the log, which Postgres does not survive.
      for (const [leave, size] of [[200_000, 50_000], [12_000_000, 1_000_000]]) {
        fill(leave)
        for (let code = 'none'; code === 'none'; n++) {
          const text = Buffer.from(crypto.getRandomValues(new Uint8Array(30_000))).toString('base64').repeat(25).slice(0, size)
          const write = { text, key: String(n), requestId: String(n) }
          code = await codeOf(memory.remember(write))
          if (code !== 'none') {
            refusals.push(code)
            fs.rmSync(args.disk + '/filler')
            await memory.remember(write)
          }
          acknowledged.push(write.key)
        }
      }
      const held = (await memory.list({ order: 'oldest', limit: 1000 })).items.map(({ key }) => key)
      say({ refusals, acknowledged, held, verified: await memory.verify() })
      await memory.close()`)

    expect(refusals).toEqual(['DATABASE_UNWRITABLE', 'DATABASE_UNWRITABLE'])
    expect(held).toEqual(acknowledged)
    expect(verified).toMatchObject({ ok: true, entries: acknowledged.length })
  })

  test('a full or read-only one is named on opening, and nothing is harmed', async () => {
    const result = await resultOf(`
      fill(3_000_000)
      const creating = await codeOf(openMemory(options))
      fs.rmSync(args.disk + '/filler')
      const memory = await openMemory(options)
      await memory.remember({ text: 'kept' })
      fill(0)
      const backingUp = await codeOf(memory.backup())
      fs.rmSync(args.disk + '/filler')
      await memory.close()

      fill(0)
      const full = await codeOf(openMemory(options))
      fs.rmSync(args.disk + '/filler')
      execFileSync('mount', ['-o', 'remount,bind,ro', args.disk])
      const readOnly = await codeOf(openMemory(options))
      execFileSync('mount', ['-o', 'remount,bind,rw', args.disk])
      const again = await openMemory(options)
      say({ creating, backingUp, full, readOnly, verified: await again.verify(), backups: await again.backups() })`)

    expect(result).toMatchObject({
      creating: 'DATABASE_UNWRITABLE',
      backingUp: 'FILE_UNWRITABLE',
      full: 'DATABASE_UNWRITABLE',
      readOnly: 'DATABASE_UNWRITABLE',
      verified: { ok: true, entries: 1 },
      backups: { items: [] },
    })
  })
})
