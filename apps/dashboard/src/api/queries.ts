import type { Input, OperationName, Output } from '@cairn/core'
import {
  keepPreviousData,
  QueryClient,
  skipToken,
  type UseInfiniteQueryResult,
  type UseMutationResult,
  type UseQueryResult,
  useInfiniteQuery,
  useMutation,
  useQuery,
} from '@tanstack/react-query'
import { type Refusal, UNREACHABLE } from './http.js'
import { call, session } from './session.js'

declare module '@tanstack/react-query' {
  interface Register {
    defaultError: Refusal
  }
}

export const queries = new QueryClient({
  defaultOptions: {
    // A server on this machine is there even when the browser is offline.
    queries: { networkMode: 'always', staleTime: 2000, retry: (tries, { code }) => tries < 1 && code === UNREACHABLE },
    mutations: { networkMode: 'always' },
  },
})

let viewer = session.get()
session.subscribe(() => {
  if (viewer !== session.get()) queries.clear()
  viewer = session.get()
})

/** Reads again what is on the page, but for what is costly. */
export function refresh(): Promise<void> {
  return queries.invalidateQueries({ queryKey: ['read'] })
}

/** Drops every answer that the page holds, so that no text outlasts its erasure here. */
export function dropAnswers(): void {
  queries.removeQueries({ predicate: ({ queryKey }) => queryKey[1] !== 'whoami' })
}

/** With no input, it waits. A `steady` one shows the last answer until the next has come. */
export function useRead<Name extends OperationName>(
  name: Name,
  input: Input<Name> | undefined,
  { steady = false, everyMs }: { steady?: boolean; everyMs?: number } = {},
): UseQueryResult<Output<Name>> {
  return useQuery({
    queryKey: ['read', name, input],
    queryFn: input ? ({ signal }) => call(name, input, signal) : skipToken,
    placeholderData: steady ? keepPreviousData : undefined,
    refetchInterval: everyMs,
  })
}

/** For what reads a whole scope, or costs money: it runs once if `atOnce`, and else only at `refetch`. */
export function useCostly<Name extends OperationName>(
  name: Name,
  input: Input<Name>,
  atOnce = false,
): UseQueryResult<Output<Name>> {
  return useQuery({
    queryKey: ['costly', name, input],
    queryFn: ({ signal }) => call(name, input, signal),
    enabled: atOnce,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    retry: false,
  })
}

type Paged = {
  [Name in OperationName]: Output<Name> extends { items: unknown[]; cursor: string | null } ? Name : never
}[OperationName]

export type Item<Name extends OperationName> = Output<Name> extends { items: (infer Each)[] } ? Each : never

/** The items of all the pages that have been asked for. */
export function usePages<Name extends Paged>(name: Name, input: Input<Name>): UseInfiniteQueryResult<Item<Name>[]> {
  return useInfiniteQuery({
    queryKey: ['read', name, 'pages', input],
    queryFn: ({ pageParam: cursor, signal }) => call<Paged>(name, { ...input, cursor }, signal),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ cursor }) => cursor,
    select: ({ pages }) => pages.flatMap(({ items }) => items as Item<Name>[]),
  })
}

/** A change, after which the page is read again. */
export function useWrite<Name extends OperationName>(
  name: Name,
  onSuccess?: (output: Output<Name>) => void,
): UseMutationResult<Output<Name>, Refusal, Input<Name>> {
  return useMutation({
    mutationFn: (input: Input<Name>) => call(name, input),
    onSuccess,
    onSettled: () => void refresh(),
    gcTime: 0,
  })
}
