import { type Kysely, sql } from 'kysely'

// Every request to a server needs these, and planning them took longer than running them. A function keeps its plans,
// also behind a pooler, where a prepared statement cannot.
const FUNCTIONS = `
  -- Adds to a counter, which starts again so many seconds after its first addition.
  create function cairn.count_up(named text, more bigint, seconds float8) returns json language plpgsql as $$
  declare
    counted json;
  begin
    insert into cairn.counts values (named, more, now() + make_interval(secs => seconds))
    on conflict (counter) do update set
      count = excluded.count + case when counts.resets_at > now() then counts.count else 0 end,
      resets_at = case when counts.resets_at > now() then counts.resets_at else excluded.resets_at end
    returning json_build_object('count', count, 'reset', ceil(date_part('epoch', resets_at - now()))) into counted;
    return counted;
  end $$;

  -- The grants of some subjects, and of the teams that they are in.
  create function cairn.grants_of(subjects text[]) returns json stable language plpgsql as $$
  begin
    return (
      select coalesce(json_agg(record - '{subject,grantedBy,grantedAt}'::text[] order by scope, subject), '[]')
      from cairn.grants where not revoked and subject = any(
        subjects || array(select 'team:' || team from cairn.members where present and member = any(subjects))
      )
    );
  end $$;
`

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(FUNCTIONS).execute(db)
}
