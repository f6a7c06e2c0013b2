import { Bot, History, House, Inbox, LogOut, Moon, Search, Settings2, Sun, Waypoints } from 'lucide-react'
import { type ReactNode, Suspense, useEffect, useRef } from 'react'
import { NavLink, Outlet, useLocation, useNavigate, useNavigationType } from 'react-router'
import { useRead } from '../api/queries.js'
import { signOut } from '../api/session.js'
import { roles } from '../model.js'
import { compact } from '../text/format.js'
import { useKeys } from '../ui/keys.js'
import { addressOf } from '../ui/links.js'
import { Loading } from '../ui/states.js'
import { complain, Toasts } from '../ui/toasts.js'
import { Boundary } from './boundary.js'
import { Brand } from './brand.js'
import { ScopePicker } from './scope-picker.js'
import { setTheme, useTheme } from './theme.js'
import { useViewer } from './viewer.js'

const PAGES = [
  { path: '/', name: 'Home', Icon: House },
  { path: '/search', name: 'Search', Icon: Search },
  { path: '/review', name: 'Review', Icon: Inbox },
  { path: '/graph', name: 'Graph', Icon: Waypoints },
  { path: '/timeline', name: 'Timeline', Icon: History },
  { path: '/agents', name: 'Agents', Icon: Bot },
  { path: '/admin', name: 'Admin', Icon: Settings2 },
]

export function Shell(): ReactNode {
  const { scope } = useViewer()
  const navigate = useNavigate()
  const [, page, detail] = useLocation().pathname.split('/')
  const place = page === 'memory' ? detail : page
  const isReturn = useNavigationType() === 'POP'
  const main = useRef<HTMLElement>(null)
  const shown = useRef(place)

  useKeys({
    '/': () =>
      page === 'search' ? main.current?.querySelector('input')?.select() : navigate(addressOf('/search', { scope })),
  })
  useEffect(() => {
    if (shown.current === place) return
    shown.current = place
    if (!isReturn) scrollTo(0, 0)
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true })
  }, [place, isReturn])

  return (
    <div className="shell">
      <header className="sidebar">
        <button type="button" className="skip button" onClick={() => main.current?.focus()}>
          Skip to the page
        </button>
        <Brand />
        <ScopePicker />
        <Menu />
        <Account />
      </header>
      <main ref={main} tabIndex={-1}>
        <Boundary key={`${place} ${scope}`}>
          <Suspense fallback={<Loading />}>
            <Outlet />
          </Suspense>
        </Boundary>
      </main>
      <Toasts />
    </div>
  )
}

function Menu(): ReactNode {
  const { scope, subtree, can } = useViewer()
  const waiting = useRead('stats', { scope: subtree }).data?.byStatus.candidate
  return (
    <nav aria-label="Pages">
      {PAGES.filter(({ path }) => path !== '/admin' || can('admin')).map(({ path, name, Icon }) => (
        <NavLink key={path} to={addressOf(path, { scope })} end={path === '/'}>
          <Icon />
          {name}
          {path === '/review' && waiting && <span className="count">{compact(waiting)}</span>}
        </NavLink>
      ))}
    </nav>
  )
}

function Account(): ReactNode {
  const { me, can } = useViewer()
  const other = useTheme() === 'dark' ? 'light' : 'dark'
  return (
    <div className="account">
      <div className="who">
        <div className="truncate" title={me.id}>
          {me.id}
        </div>
        <div className="note">{roles.findLast((role) => can(role)) ?? 'no role here'}</div>
      </div>
      <button type="button" className="icon" aria-label={`Use the ${other} theme`} onClick={() => setTheme(other)}>
        {other === 'dark' ? <Moon /> : <Sun />}
      </button>
      <button type="button" className="icon" aria-label="Sign out" onClick={() => signOut().catch(complain)}>
        <LogOut />
      </button>
    </div>
  )
}
