import type { ReactNode } from 'react'
import { NavLink, useSearchParams } from 'react-router'
import { addressOf } from './links.js'

interface Titled {
  title: string
  actions?: ReactNode
  children: ReactNode
}

export function Page({ title, lead, actions, children }: Titled & { lead?: ReactNode }): ReactNode {
  return (
    <div className="page">
      <title>{`${title} · Cairn`}</title>
      <div className="page-head">
        <div>
          <h1>{title}</h1>
          {lead && <p className="muted">{lead}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  )
}

/** What is `flush` reaches its edges, as a list or a table does. */
export function Card({ title, actions, flush, children }: Titled & { flush?: boolean }): ReactNode {
  return (
    <section className="card">
      <div className="card-head">
        <h2>{title}</h2>
        {actions}
      </div>
      <div className={flush ? 'card-flush' : 'card-body stack'}>{children}</div>
    </section>
  )
}

interface TabsProps {
  base: string
  /** The name of each, by its path below `base`. */
  tabs: Record<string, ReactNode>
  /** Whether they share more of the address than its scope. */
  shareParams?: boolean
}

export function Tabs({ base, tabs, shareParams }: TabsProps): ReactNode {
  const params = Object.fromEntries(useSearchParams()[0])
  return (
    <nav className="tabs" aria-label="Views">
      {Object.entries(tabs).map(([path, name]) => (
        <NavLink
          key={path}
          end
          to={addressOf(path ? `${base}/${path}` : base, shareParams ? params : { scope: params.scope })}
        >
          {name}
        </NavLink>
      ))}
    </nav>
  )
}

/** Names and values. One with no value is left out. */
export function Facts({ of }: { of: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(of).map(
        ([name, value]) =>
          (value || value === 0) && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  )
}

export function Meter({ share, tone = '' }: { share: number; tone?: string }): ReactNode {
  return (
    <span className={`meter ${tone}`}>
      <span style={{ width: `${Math.min(1, share) * 100}%` }} />
    </span>
  )
}
