import { type ReactNode, useEffect, useRef, useState } from 'react'
import type { Refusal } from '../../api/http.js'
import { refresh } from '../../api/queries.js'
import { count, number } from '../../text/format.js'
import { useKeys } from '../../ui/keys.js'
import { useAddress } from '../../ui/links.js'
import { Loading } from '../../ui/states.js'
import { complain, toast } from '../../ui/toasts.js'

export interface Decision<Item> {
  key: string
  name: string
  /** What is said afterwards, before the number. */
  done: string
  look?: 'primary' | 'danger'
  make(item: Item, reason: string | undefined): Promise<unknown>
}

interface QueueProps<Item> {
  items: Item[]
  noun: string
  canDecide(item: Item): boolean
  decisions: Decision<Item>[]
  row(item: Item): ReactNode
  detail(item: Item): ReactNode
  /** After the rows. */
  more?: ReactNode
  empty: ReactNode
}

/** A list to work through. A decision is about the items that are ticked, or else the one that is shown. */
export function Queue<Item extends { id: string }>(props: QueueProps<Item>): ReactNode {
  const { noun, canDecide, decisions, row, detail, more, empty } = props
  const [{ id }, change] = useAddress()
  const [ticks, setTicks] = useState<string[]>([])
  const [underWay, setUnderWay] = useState<string[]>([])
  const [reason, setReason] = useState('')
  const list = useRef<HTMLUListElement>(null)

  const items = props.items.filter((item) => !underWay.includes(item.id))
  const place = Math.max(
    0,
    items.findIndex((item) => item.id === id),
  )
  const shown = items[place]
  const decidable = items.filter(canDecide)
  const ticked = decidable.filter((item) => ticks.includes(item.id))
  const chosen = ticked.length > 0 ? ticked : decidable.filter((item) => item === shown)

  const move = (by: number): void => change({ id: (items[place + by] ?? shown)?.id })
  const tick = (id: string): void => setTicks(ticks.includes(id) ? ticks.filter((each) => each !== id) : [...ticks, id])
  const tickAll = (): void => setTicks(ticked.length === decidable.length ? [] : decidable.map((item) => item.id))

  async function decide({ make, done }: Decision<Item>): Promise<void> {
    const ids = chosen.map((item) => item.id)
    if (ids.length === 0) return
    change({ id: items.slice(place).find((item) => !ids.includes(item.id))?.id })
    setUnderWay((earlier) => [...earlier, ...ids])
    setTicks([])
    setReason('')
    const failures: Refusal[] = []
    // In order, since a later candidate may replace an earlier one.
    for (const item of chosen) await make(item, reason.trim() || undefined).catch((error) => failures.push(error))
    const [failure] = failures
    if (failure)
      complain({ hint: failure.hint, message: `${failures.length} of ${ids.length} failed. ${failure.message}` })
    else toast(`${done} ${count(ids.length, noun)}.`)
    await refresh()
    setUnderWay((earlier) => earlier.filter((each) => !ids.includes(each)))
  }

  useKeys({
    j: () => move(1),
    k: () => move(-1),
    x: () => shown && tick(shown.id),
    X: tickAll,
    // A key that is held down must not decide what nobody has seen.
    ...Object.fromEntries(decisions.map((each) => [each.key, ({ repeat }: KeyboardEvent) => repeat || decide(each)])),
  })
  useEffect(() => {
    const [holder, current] = [list.current, list.current?.children[place] as HTMLElement | undefined]
    if (holder && current) holder.scrollTop = current.offsetTop - (holder.clientHeight - current.clientHeight) / 2
  }, [place])

  if (!shown) return underWay.length > 0 ? <Loading /> : empty
  return (
    <div className="queue">
      <section className="card" aria-label="The queue">
        {decidable.length > 0 && (
          <label className="card-head check">
            <input type="checkbox" checked={ticked.length === decidable.length} onChange={tickAll} />
            {ticked.length > 0 ? `${number(ticked.length)} ticked` : `Tick all ${number(decidable.length)}`}
          </label>
        )}
        <ul ref={list}>
          {items.map((item, index) => (
            <li key={item.id} aria-current={item === shown}>
              {canDecide(item) && (
                <input
                  type="checkbox"
                  aria-label={`Tick ${noun} ${index + 1}`}
                  checked={ticks.includes(item.id)}
                  onChange={() => tick(item.id)}
                />
              )}
              <button type="button" onClick={() => change({ id: item.id })}>
                {row(item)}
              </button>
            </li>
          ))}
        </ul>
        {more}
        <p className="note keys wide-only">
          <kbd>j</kbd> <kbd>k</kbd> move · <kbd>x</kbd> tick · <kbd>X</kbd> tick all
        </p>
      </section>
      <div className="stack">
        {chosen.length > 0 && (
          <div className="row decisions">
            <input
              aria-label="Why (optional)"
              placeholder="Why (optional)"
              value={reason}
              onChange={({ target }) => setReason(target.value)}
            />
            {decisions.map((each) => (
              <button
                key={each.key}
                type="button"
                className={`button ${each.look ?? ''}`}
                aria-keyshortcuts={each.key}
                onClick={() => decide(each)}
              >
                {each.name} {ticked.length > 0 && `(${ticked.length})`}
                <kbd className="wide-only">{each.key}</kbd>
              </button>
            ))}
          </div>
        )}
        <div key={shown.id} className="halves">
          {detail(shown)}
        </div>
      </div>
    </div>
  )
}
