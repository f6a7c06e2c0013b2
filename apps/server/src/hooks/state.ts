import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { locate } from '@cairn/sdk/internal/client'
import envPaths from 'env-paths'

/** Apart from the database's own folder, which may be what is broken. */
export function stateRoot(): string {
  return envPaths('cairn-hooks', { suffix: '' }).data
}

/** What hooks keep for one database. Turns that wait for one are never sent to another by accident. */
export function stateFolder(url: string | undefined): string {
  let place: string
  try {
    // Correcting a password does not make it another database.
    const { url: found, schema } = locate(url)
    place = found.replace(/(?<=:\/\/[^:/@]*):[^/]*@/, '@') + (schema ? ` ${schema}` : '')
  } catch {
    place = 'unknown'
  }
  return join(stateRoot(), digestOf(place))
}

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 24)
}

/** Replaces a file whole. Only its owner can read it. */
export function save(file: string, value: unknown, { flush = false } = {}): void {
  const draft = `${file}.${process.pid}.tmp`
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
  writeFileSync(draft, JSON.stringify(value), { mode: 0o600, flush })
  renameSync(draft, file)
}

/** What was saved, unless the file is missing or damaged. */
export function load<Value>(file: string): Value | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) ?? undefined
  } catch {
    return undefined
  }
}

export function filesIn(folder: string, ending = ''): string[] {
  try {
    const names = readdirSync(folder).filter((name) => name.endsWith(ending))
    return names.sort().map((name) => join(folder, name))
  } catch {
    return []
  }
}
