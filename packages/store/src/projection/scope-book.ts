import { ancestryOf, type Language, newId, type Settings, settingsOf } from '@cairn/core/internal'
import { sql } from 'kysely'
import { type Clear, encodeJson } from '../database/codec.js'
import { anyOf, insertAll } from '../database/sql.js'
import type { Db, ScopeRow } from '../database/tables.js'
import { findScopes, settingsIn } from '../read/scopes.js'

/** The scopes that one commit concerns. It gives out their slots and keeps their counts, then writes them back. */
export class ScopeBook {
  private readonly touched = new Set<ScopeRow>()

  private constructor(private readonly rows: Map<string, Clear<ScopeRow>>) {}

  /** Opens the scopes at `paths`, making those that are new, and those below `configured`. The commit follows `head`. */
  static async open(trx: Db, tenant: string, paths: string[], configured: string[], head: number): Promise<ScopeBook> {
    const wanted = [...new Set([...paths, ...configured])]
    const found = await findScopes(trx, tenant, { paths: wanted.flatMap(ancestryOf), below: configured })
    const rows = new Map(found.map((row) => [row.path, row]))
    const missing = wanted.filter((path) => !rows.has(path))
    // An entry makes at most one scope, so no id comes twice, not even that of a scope which has been dropped.
    let id = head
    for (const path of missing) {
      const { language } = settingsOf(path, settingsIn(found))
      const empty = { settings: null, slots: 0, memories: 0, seq: 0 }
      rows.set(path, { tenant, id: ++id, path, language, epoch: newId(), ...empty } as Clear<ScopeRow>)
    }
    return new ScopeBook(rows)
  }

  at(path: string): ScopeRow {
    const row = this.rows.get(path)
    if (!row) throw new Error('A commit touched a scope that it had not opened.')
    this.touched.add(row)
    return row
  }

  /** Returns the scopes whose language this changes. */
  configure(settings: Map<string, Partial<Settings> | undefined>): ScopeRow[] {
    if (settings.size === 0) return []
    for (const [path, own] of settings) this.at(path).settings = own ? encodeJson(own) : null
    const byScope = settingsIn(this.rows.values())
    return [...this.rows.values()].filter((row) => {
      const { language } = settingsOf(row.path, byScope)
      if (language === row.language) return false
      Object.assign(this.at(row.path), { language, epoch: newId() })
      return true
    })
  }

  languageOf(path: string): Language {
    return this.at(path).language as Language
  }

  enter(path: string): { scope: number; slot: number } {
    const row = this.at(path)
    row.memories += 1
    return { scope: row.id, slot: row.slots++ }
  }

  /** With `staying`, only its vectors leave. */
  leave(path: string, staying: boolean): void {
    const row = this.at(path)
    if (!staying) row.memories -= 1
    row.epoch = newId()
  }

  /** A scope with neither memories nor settings is dropped, for its path may be a person's name. */
  async save(trx: Db, seq: number): Promise<void> {
    const all = [...this.touched].map((row) => ({ ...row, seq }))
    const isEmpty = (row: ScopeRow): boolean => row.memories === 0 && row.settings === null
    const rows = all.filter((row) => !isEmpty(row))
    await drop(trx, all.filter(isEmpty))
    const replace = sql`
      on conflict (tenant, path) do update set (settings, language, slots, memories, seq, epoch) =
        (excluded.settings, excluded.language, excluded.slots, excluded.memories, excluded.seq, excluded.epoch)`
    await insertAll(trx, 'scopes', rows, replace)
  }
}

async function drop(trx: Db, scopes: ScopeRow[]): Promise<void> {
  const tenant = scopes[0]?.tenant
  if (tenant === undefined) return
  const ids = anyOf(scopes.map(({ id }) => id))
  for (const table of ['postings', 'sketches', 'shelves'] as const) {
    await trx.deleteFrom(table).where('tenant', '=', tenant).where('scope', '=', ids).execute()
  }
  await trx.deleteFrom('scopes').where('tenant', '=', tenant).where('id', '=', ids).execute()
}
