import { type Kysely, sql } from 'kysely'

// As with the functions that it calls, the point is that its plans are kept.
const FUNCTION = `
  -- A key, with its count if it is live, and with its holder's grants if it has no role of its own.
  create function cairn.admit_key(named text, hashed text, more bigint) returns json language plpgsql as $$
  declare
    held jsonb;
    live boolean;
  begin
    select record, revoked_at is null and (expires_at is null or expires_at > now()) into held, live
    from cairn.api_keys where id = named and hash = hashed;
    return json_build_object(
      'key', held,
      'used', case when live then cairn.count_up('key:' || named, more, 60) end,
      'grants', case when not held ? 'role' then cairn.grants_of(array[held ->> 'principal']) end
    );
  end $$;
`

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(FUNCTION).execute(db)
}
