import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { startEngine, stopEngine } from './engine.js'

/** An empty data directory, as a gzipped tar. The build ships one, because making it takes seconds. */
export async function template(): Promise<Buffer> {
  try {
    return await readFile(createRequire(import.meta.url).resolve('#template'))
  } catch {
    return makeTemplate()
  }
}

export async function makeTemplate(): Promise<Buffer> {
  const engine = await startEngine({})
  try {
    // These two are two thirds of the files, and only serve to make further databases.
    await engine.exec('update pg_database set datistemplate = false')
    await engine.exec('drop database template0')
    await engine.exec('drop database template1')
    await engine.exec('create extension vector')
    await engine.exec('checkpoint')
    return Buffer.from(await (await engine.dumpDataDir('gzip')).arrayBuffer())
  } finally {
    await stopEngine(engine)
  }
}
