// This reaches into PGlite's internals. If an upgrade moves them, writes silently stop being durable, and this fails.
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { bareStore } from '../store.fixture.js'

test('each commit syncs the log before it returns, and a checkpoint syncs files and directories', async () => {
  const folder = fs.mkdtempSync(join(tmpdir(), 'cairn-test-'))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  const { store, record } = await bareStore(folder)
  const { fsyncSync } = fs
  const synced = []
  const spy = vi.spyOn(fs, 'fsyncSync').mockImplementation((fd) => {
    fsyncSync(fd)
    synced.push(fs.fstatSync(fd).ino)
  })
  onTestFinished(() => spy.mockRestore())
  const inodeOf = (...path) => fs.statSync(join(folder, 'pgdata', ...path)).ino
  const inodesIn = (directory) =>
    fs.readdirSync(join(folder, 'pgdata', directory)).map((name) => inodeOf(directory, name))

  for (let n = 0; n < 20; n++) {
    synced.length = 0
    await record(`note ${n}`)
    expect(synced.filter((inode) => inodesIn('pg_wal').includes(inode))).not.toEqual([])
  }
  await store.close()

  expect(synced).toContain(inodeOf('global', 'pg_control'))
  expect(synced).toContain(inodeOf('pg_xact'))
})

test('a commit whose sync fails is not acknowledged, and the database recovers by itself', async () => {
  const folder = fs.mkdtempSync(join(tmpdir(), 'cairn-test-'))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  const { bus, record } = await bareStore(folder)
  await record('before')
  const spy = vi.spyOn(fs, 'fsyncSync').mockImplementationOnce(() => {
    throw new Error('EIO')
  })
  onTestFinished(() => spy.mockRestore())

  await expect(record('in doubt')).rejects.toMatchObject({ code: 'DATABASE_UNWRITABLE' })
  await record('after')

  const texts = (await bus.request('list', {})).items.map(({ text }) => text)
  expect(texts.filter((text) => text !== 'in doubt')).toEqual(['after', 'before'])
  expect(process.exitCode).toBeUndefined()
})
