import { Check, ChevronsUpDown } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Link, useLocation, useNavigate } from 'react-router'
import { useRead } from '../api/queries.js'
import { number } from '../text/format.js'
import { Dialog } from '../ui/dialog.js'
import { addressOf } from '../ui/links.js'
import { Loaded } from '../ui/states.js'
import { scopeTree } from './scope-tree.js'
import { useViewer } from './viewer.js'

const MOST_SHOWN = 100

export function ScopePicker(): ReactNode {
  const { scope } = useViewer()
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <button type="button" className="scope-picker" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <span className="eyebrow">Scope</span> <span className="truncate">{scope}</span>
        <ChevronsUpDown />
      </button>
      {isOpen && <Choices onClose={() => setOpen(false)} />}
    </>
  )
}

function Choices({ onClose }: { onClose(): void }): ReactNode {
  const { scope: current, can } = useViewer()
  const scopes = useRead('scopes', {})
  const [typed, setTyped] = useState('')
  const navigate = useNavigate()
  const { pathname } = useLocation()
  const addressIn = (scope: string): string => addressOf(pathname.startsWith('/memory') ? '/' : pathname, { scope })
  const wanted = typed.trim()
  const found = scopeTree(scopes.data?.items ?? []).filter(
    ({ scope }) => can('reader', scope) && scope.toLowerCase().includes(wanted.toLowerCase()),
  )

  function chooseFirst(): void {
    navigate(addressIn(found[0]?.scope ?? (wanted || current)))
    onClose()
  }

  return (
    <Dialog title="Choose a scope" onClose={onClose} onSubmit={chooseFirst}>
      <input aria-label="Find a scope" placeholder="Find a scope" onChange={({ target }) => setTyped(target.value)} />
      <Loaded query={scopes}>
        {() => (
          <ul className="menu">
            {found.slice(0, MOST_SHOWN).map(({ scope, active }) => (
              <li key={scope}>
                <Link to={addressIn(scope)} onClick={onClose} aria-current={scope === current}>
                  <span className="truncate">{scope}</span>
                  {scope === current && <Check />}
                  <span className="muted push">{number(active)}</span>
                </Link>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      <p className="note">
        {found.length > MOST_SHOWN && `${number(found.length - MOST_SHOWN)} more. Type to narrow them. `}
        {found.length === 0 && wanted ? 'It holds nothing yet. Enter opens it.' : 'A scope is shown with all below it.'}
      </p>
    </Dialog>
  )
}
