import { type GivenGrant, type Input, type Team, tenantOf } from '@cairn/core/internal'
import { sql } from 'kysely'
import { insertAll } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { within } from './within.js'

export async function putGrant(db: Db, record: GivenGrant): Promise<undefined> {
  const { scope, subject } = record
  const replacing = sql`on conflict (tenant, scope, subject) do update set revoked = false, record = excluded.record`
  await insertAll(db, 'grants', [{ tenant: tenantOf(scope), scope, subject, revoked: false, record }], replacing)
}

export async function revokeGrant(
  db: Db,
  { subject, scope }: Input<'store.revokeGrant'>,
): Promise<GivenGrant | undefined> {
  const { rows } = await sql<{ record: GivenGrant }>`
    update cairn.grants set revoked = true
    where tenant = ${tenantOf(scope)} and scope = ${scope} and subject = ${subject} and not revoked
    returning record`.execute(db)
  return rows[0]?.record
}

export async function listGrants(db: Db, { within: roots, subject }: Input<'store.grants'>): Promise<GivenGrant[]> {
  const { rows } = await sql<{ record: GivenGrant }>`
    select record from cairn.grants
    where ${within(roots)} and not revoked and ${subject === undefined ? sql`true` : sql`subject = ${subject}`}
    order by scope, subject`.execute(db)
  return rows.map(({ record }) => record)
}

export async function putMember(db: Db, { team, member, present }: Input<'store.putMember'>): Promise<boolean> {
  const query = present
    ? sql`
      insert into cairn.members values (${tenantOf(team)}, ${team}, ${member}, true)
      on conflict (tenant, team, member) do update set present = true where not members.present returning team`
    : sql`
      update cairn.members set present = false
      where tenant = ${tenantOf(team)} and team = ${team} and member = ${member} and present returning team`
  return (await query.execute(db)).rows.length > 0
}

export async function listTeams(db: Db, { within: roots }: Input<'store.teams'>): Promise<Team[]> {
  const { rows } = await sql<Team>`
    select team, json_agg(member order by member) as members from cairn.members
    where ${within(roots, 'team')} and present group by team order by team`.execute(db)
  return rows
}
