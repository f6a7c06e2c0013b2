import type { Output } from '@cairn/core'
import { anyOf } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { type Cursor, isAt } from './cursor.js'

export type ChainHead = Output<'heads'>['items'][number]

/** The chains that a reader follows, and how far it has come. */
export interface Interest {
  /** Default: all. */
  tenants?: string[]
  cursor: Cursor
}

/** One query, for any number of readers. */
export async function headsFor(db: Db, interests: Interest[]): Promise<ChainHead[]> {
  const all = db.selectFrom('tenants').select(['name as tenant', 'id as chain', 'head_seq as seq', 'head_hash as hash'])
  if (interests.some(({ tenants }) => !tenants)) return all.execute()
  const names = new Set(interests.flatMap(({ tenants = [] }) => tenants))
  const chains = new Set(interests.flatMap(({ cursor }) => [...cursor.keys()]))
  return all.where((eb) => eb.or([eb('name', '=', anyOf([...names])), eb('id', '=', anyOf([...chains]))])).execute()
}

/** Erasing all of a tenant puts a hash in place of its name. Those who followed it must still hear of that. */
export function isFollowed({ tenants, cursor }: Interest, { tenant, chain }: ChainHead): boolean {
  return !tenants || tenants.includes(tenant) || (tenant.startsWith('*') && cursor.has(chain))
}

/** Returns a test of whether any of these heads is ahead of a reader, which is quick for one with few tenants. */
export function anyAhead(heads: ChainHead[]): (interest: Interest) => boolean {
  const byName = new Map(heads.map((head) => [head.tenant, head]))
  const byChain = new Map(heads.map((head) => [head.chain, head]))
  return (interest) => {
    const { tenants, cursor } = interest
    const near = tenants?.map((name) => byName.get(name)).concat([...cursor.keys()].map((id) => byChain.get(id)))
    return (near ?? heads).some((head) => head && isFollowed(interest, head) && !isAt(cursor.get(head.chain), head))
  }
}
