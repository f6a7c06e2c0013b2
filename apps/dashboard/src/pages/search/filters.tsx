import type { Input, Status } from '@cairn/core'
import type { ReactNode } from 'react'
import { useRead } from '../../api/queries.js'
import { useViewer } from '../../shell/viewer.js'
import { instantOf } from '../../text/format.js'
import { Filter } from '../../ui/form.js'
import { type Params, useAddress } from '../../ui/links.js'

/** What every read of this page shares. */
export type Read = Omit<Input<'recall'>, 'query' | 'limit'>

const STATUSES: Status[] = ['candidate', 'superseded', 'archived', 'trashed', 'rejected']
const FILTERS = ['kind', 'status', 'tags', 'speaker', 'asOf', 'session', 'purpose', 'only', 'deep']

export function filterCount(params: Params): number {
  return FILTERS.filter((name) => params[name]).length
}

export function readOf(
  scope: string,
  { kind, status, tags, speaker, session, asOf, purpose, only, deep }: Params,
): Read {
  const named = tags?.split(',').flatMap((tag) => tag.trim() || [])
  return {
    scope: only ? scope : `${scope}/**`,
    kind,
    status: status as Status | undefined,
    tags: named,
    speaker: speaker?.trim() || undefined,
    session,
    purpose,
    asOf: instantOf(asOf, 'end'),
    mode: deep ? 'deep' : 'fast',
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    // A person who looks at a memory must not make it stronger.
    peek: true,
  }
}

export function Filters(): ReactNode {
  const { subtree, me } = useViewer()
  const [params, change] = useAddress()
  const kinds = Object.keys(useRead('stats', { scope: subtree }).data?.byKind ?? {})
  const purposes = me.grants.flatMap((grant) => grant.purposes ?? [])
  const toggle = (name: string, label: string): ReactNode => (
    <label className="check">
      <input
        type="checkbox"
        checked={Boolean(params[name])}
        onChange={({ target }) => change({ [name]: target.checked ? 'yes' : undefined })}
      />
      {label}
    </label>
  )
  return (
    <div className="filters">
      <Filter label="Kind" name="kind" options={kinds} />
      <Filter label="Status" name="status" options={STATUSES} none="Active" />
      <Filter label="Tags" name="tags" />
      <Filter label="Speaker" name="speaker" />
      {params.session && <Filter label="Conversation" name="session" />}
      {purposes.length > 1 && <Filter label="Purpose" name="purpose" options={purposes} none="None" />}
      <Filter label="As of" name="asOf" type="date" />
      {toggle('only', 'No scopes below')}
      {toggle('deep', 'Deep')}
      {filterCount(params) > 0 && (
        <button
          type="button"
          className="button quiet"
          onClick={() => change(Object.fromEntries(FILTERS.map((name) => [name, undefined])))}
        >
          Clear
        </button>
      )}
    </div>
  )
}
