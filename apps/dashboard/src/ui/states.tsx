import type { UseInfiniteQueryResult } from '@tanstack/react-query'
import { CircleAlert, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'

interface Attempt {
  error: { message: string; hint: string } | null
  refetch?(): unknown
}

export function Loading(): ReactNode {
  return (
    <div className="loading" role="status" aria-label="Loading">
      <span />
      <span />
      <span />
    </div>
  )
}

export function Failure({ of: { error, refetch }, hint = error?.hint }: { of: Attempt; hint?: string }): ReactNode {
  if (!error) return null
  return (
    <div className="callout danger" role="alert">
      <CircleAlert />
      <p>
        <strong>{error.message}</strong> {hint}
      </p>
      {refetch && (
        <button type="button" className="button small" onClick={() => refetch()}>
          Try again
        </button>
      )}
    </div>
  )
}

export function Warning({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="callout warning">
      <CircleAlert />
      <p>{children}</p>
    </div>
  )
}

export function Empty({
  icon: Icon,
  title,
  children,
}: {
  icon: LucideIcon
  title: string
  children?: ReactNode
}): ReactNode {
  return (
    <div className="empty">
      <Icon />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  )
}

interface LoadedProps<Data> {
  query: Attempt & { data: Data | undefined }
  children(data: Data): ReactNode
}

export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  if (query.error) return <Failure of={query} />
  return query.data === undefined ? <Loading /> : children(query.data)
}

interface PagedProps<Item> {
  query: UseInfiniteQueryResult<Item[]>
  empty: ReactNode
  children(items: Item[]): ReactNode
}

export function Paged<Item>({ query, empty, children }: PagedProps<Item>): ReactNode {
  return (
    <Loaded query={query}>
      {(items) => (
        <>
          {items.length > 0 ? children(items) : !query.hasNextPage && empty}
          {query.hasNextPage && <More isBusy={query.isFetchingNextPage} onClick={() => query.fetchNextPage()} />}
        </>
      )}
    </Loaded>
  )
}

export function More({ isBusy, onClick }: { isBusy: boolean; onClick(): void }): ReactNode {
  return (
    <button type="button" className="more" aria-busy={isBusy} onClick={isBusy ? undefined : onClick}>
      {isBusy ? 'Loading…' : 'Show more'}
    </button>
  )
}
