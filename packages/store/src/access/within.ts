import { EVERYWHERE, tenantOf } from '@cairn/core/internal'
import { type Expression, type SqlBool, sql } from 'kysely'

/** Rows whose column holds a path in one of these subtrees, in a table whose `tenant` is a name. */
export function within(roots: string[], column = 'scope'): Expression<SqlBool> {
  if (roots.includes(EVERYWHERE)) return sql`true`
  const path = sql.ref(column)
  const subtrees = roots.map(
    (root) => sql`(tenant = ${tenantOf(root)} and (${path} = ${root} or starts_with(${path}, ${`${root}/`})))`,
  )
  return sql`(${sql.join([sql`false`, ...subtrees], sql` or `)})`
}
