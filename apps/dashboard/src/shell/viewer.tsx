import type { Output, Role } from '@cairn/core'
import { createContext, type ReactNode, use, useEffect } from 'react'
import { useSearchParams } from 'react-router'
import { useRead } from '../api/queries.js'
import { stored } from '../api/stored.js'
import { EVERYWHERE, holds } from '../model.js'
import { Failure, Loading } from '../ui/states.js'
import { scopeTree } from './scope-tree.js'

export interface Viewer {
  me: Output<'whoami'>
  /** The scope that is looked at. */
  scope: string
  /** The same, with all below it. */
  subtree: string
  /** Only decides what is offered. The server decides what is allowed. */
  can(role: Role, scope?: string): boolean
}

const ViewerContext = createContext<Viewer | undefined>(undefined)

export function useViewer(): Viewer {
  return use(ViewerContext) as Viewer
}

export function ViewerProvider({ children }: { children: ReactNode }): ReactNode {
  const whoami = useRead('whoami', {})
  const [params, setParams] = useSearchParams()
  const named = params.get('scope')
  const scopes = useRead('scopes', named ? undefined : {})
  const me = whoami.data
  const scope = named || (me && !scopes.isPending ? firstScope(me, scopes.data?.items ?? []) : undefined)

  // An address names its scope, so that it shows the same to whoever it is sent to.
  useEffect(() => {
    if (named) lastScope.set(named)
    else if (scope && scopes.data?.items.length) setParams([...params, ['scope', scope]], { replace: true })
  }, [named, scope, scopes.data, params, setParams])

  if (!me || !scope) return <main className="alone">{whoami.error ? <Failure of={whoami} /> : <Loading />}</main>
  const can: Viewer['can'] = (role, where = scope) => holds(me, role, where)
  return <ViewerContext value={{ me, scope, subtree: `${scope}/**`, can }}>{children}</ViewerContext>
}

const lastScope = stored('scope')

/** Where the viewer was last, or else where most is held. */
function firstScope(me: Viewer['me'], items: Output<'scopes'>['items']): string {
  const readable = scopeTree(items).filter(({ scope }) => holds(me, 'reader', scope))
  const chosen =
    readable.find(({ scope }) => scope === lastScope.get()) ??
    readable.toSorted((a, b) => b.active - a.active)[0] ??
    me.grants.find(({ scope }) => scope !== EVERYWHERE)
  return chosen?.scope ?? 'default'
}
