import { type Audience, audienceKey, isStructural } from '@cairn/core/internal'
import { sql } from 'kysely'
import { decode } from '../database/codec.js'
import { millis } from '../database/sql.js'
import type { Db, ScopeRow } from '../database/tables.js'
import type { Keys } from '../encryption/keys.js'
import { keysOf } from '../encryption/reading.js'
import { type AudienceJson, audienceFrom, audienceJson } from '../read/sight.js'

const SLOTS_AT_ONCE = 8192

/** What ranking needs to know of a memory, short of its text. */
export interface Card {
  kind: string
  speaker: string | undefined
  /** Numbered within the scope. */
  session: number | undefined
  at: number
  length: number
  /** When it stops being served by default: never for most, and long ago for one that is not active. */
  servedUntil: number
  /** Its key in the catalog's `audiences`. */
  audience: string
  /** The slots of the turns around it. */
  previous: number | undefined
  next: number | undefined
}

type Row = [
  slot: number,
  kind: string,
  speaker: string | null,
  session: string | null,
  at: number,
  length: number,
  active: boolean,
  expiresAt: number | null,
  audience: AudienceJson,
]

/** A scope's cards by slot, kept in the process and brought up to date before each read. */
export class Catalog {
  readonly cards: (Card | undefined)[] = []
  /** Each with its number, from 1. */
  readonly speakers = new Map<string, number>()
  /** Every audience that a card has had. Most scopes have one. */
  readonly audiences = new Map<string, Audience>([['', {}]])
  /** The last entry that it is sure to reflect. */
  seq = 0
  private readonly sessions = new Map<string, { number: number; lastTurn?: number }>()
  private readonly names = new Map<string, string>()

  /** Must not run twice at once. */
  async refresh(db: Db, scope: ScopeRow): Promise<void> {
    if (scope.seq <= this.seq) return
    const known = this.cards.length
    if (known > 0) {
      for (const row of await read(db, scope, sql`seq > born and seq > ${this.seq}`)) this.amend(row)
    }
    for (let start = known; start < scope.slots; start += SLOTS_AT_ONCE) {
      const end = Math.min(scope.slots, start + SLOTS_AT_ONCE)
      for (const row of await read(db, scope, sql`slot >= ${start} and slot < ${end}`)) this.add(row)
      while (this.cards.length < end) this.cards.push(undefined)
    }
    this.seq = scope.seq
  }

  private add(row: Row): void {
    const [slot, kind, speaker, sessionPrint, at, length] = row
    const session = sessionPrint === null ? undefined : this.sessionOf(sessionPrint)
    const card: Card = {
      kind: this.shared(kind),
      speaker: speaker === null ? undefined : this.shared(decode(speaker)),
      session: session?.number,
      at,
      length,
      servedUntil: servedUntil(row),
      audience: this.audienceOf(row[8]),
      previous: kind === 'turn' ? session?.lastTurn : undefined,
      next: undefined,
    }
    const previous = card.previous === undefined ? undefined : this.cards[card.previous]
    if (previous) previous.next = slot
    if (session && kind === 'turn') session.lastTurn = slot
    if (card.speaker !== undefined && !this.speakers.has(card.speaker))
      this.speakers.set(card.speaker, this.speakers.size + 1)
    while (this.cards.length < slot) this.cards.push(undefined)
    this.cards.push(card)
  }

  private amend(row: Row): void {
    const card = this.cards[row[0]]
    if (card)
      Object.assign(card, {
        at: row[4],
        length: row[5],
        servedUntil: servedUntil(row),
        audience: this.audienceOf(row[8]),
      })
  }

  private audienceOf(json: AudienceJson): string {
    if (!json) return ''
    const audience = audienceFrom(json)
    const key = this.shared(audienceKey(audience))
    this.audiences.set(key, audience)
    return key
  }

  private sessionOf(print: string): { number: number; lastTurn?: number } {
    const session = this.sessions.get(print) ?? { number: this.sessions.size }
    this.sessions.set(print, session)
    return session
  }

  /** One string for all the cards that have it. */
  private shared(name: string): string {
    if (!this.names.has(name)) this.names.set(name, name)
    return this.names.get(name) ?? name
  }
}

function servedUntil([, kind, , , , , active, expiresAt]: Row): number {
  return active && !isStructural({ kind }) ? (expiresAt ?? Infinity) : -Infinity
}

async function read(db: Db, { tenant, id }: ScopeRow, which: ReturnType<typeof sql>): Promise<Row[]> {
  const keys = await keysOf(db, tenant)
  const { rows } = await sql<{ cards: Row[] | null }>`
    select json_agg(json_build_array(
      slot, kind, speaker, session_print, ${millis('at')}::bigint, length, status = 'active', ${millis('expires_at')}::bigint,
      ${audienceJson}
    )) as cards from cairn.memories where tenant = ${tenant} and scope = ${id} and ${which} and ${keys.unchanged}
  `.execute(db)
  return readable(rows[0]?.cards ?? [], keys).sort((a, b) => a[0] - b[0])
}

/** Decrypts the speakers, and gives each session a name that stays the same when its tenant's key changes. */
function readable(rows: Row[], keys: Keys): Row[] {
  const sessions = new Map<string, string>()
  for (const row of rows) {
    const [, , speaker, print] = row
    if (speaker !== null && keys.current) row[2] = keys.open(speaker)
    if (print === null) continue
    row[3] = sessions.get(print) ?? keys.digest(print).toString('latin1')
    sessions.set(print, row[3])
  }
  return rows
}
