import type { ReactNode } from 'react'
import { Link, type LinkProps, useNavigate, useSearchParams } from 'react-router'

export type Params = Record<string, string | undefined>

export function addressOf(path: string, params: Params): string {
  const given = Object.entries(params).filter((entry): entry is [string, string] => Boolean(entry[1]))
  return given.length > 0 ? `${path}?${String(new URLSearchParams(given)).replaceAll('%2F', '/')}` : path
}

/** A view's state, which is in its address. Changing it adds nothing to the browser's history. */
export function useAddress(): [Params, (changes: Params) => void] {
  const [search, setSearch] = useSearchParams()
  const params = Object.fromEntries([...search].filter(([, value]) => value))
  return [params, (changes) => setSearch(addressOf('', { ...params, ...changes }), { replace: true })]
}

/** A link that stays in the scope that is looked at. */
export function To({ path, params, ...link }: Omit<LinkProps, 'to'> & { path: string; params?: Params }): ReactNode {
  const [{ scope }] = useAddress()
  return <Link to={addressOf(path, { scope, ...params })} {...link} />
}

export function ToMemory({ id, ...link }: Omit<LinkProps, 'to'> & { id: string }): ReactNode {
  return <To path={`/memory/${encodeURIComponent(id)}`} {...link} />
}

/** Goes to a page, in the scope that is looked at. */
export function useGo(): (path: string) => void {
  const [{ scope }] = useAddress()
  const navigate = useNavigate()
  return (path) => void navigate(addressOf(path, { scope }))
}
