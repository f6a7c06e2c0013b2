import type { Bus, Listener } from '@cairn/core'
import type { Link } from './link.js'

/** An `on` that has the link bring other processes' writes only while somebody listens for them. */
export function listeningOn(on: Bus['on'], link: Link): Bus['on'] {
  const listen: Bus['on'] = (name, listener) => {
    if (name === 'fired') return listen('stored', firings(listener as Listener<'fired'>))
    const off = on(name, listener)
    let stop = name === 'stored' ? link.listen?.() : undefined
    return () => {
      off()
      stop?.()
      stop = undefined
    }
  }
  return listen
}

/** A firing is an entry, so it is heard whichever replica made it, and by those alone who may see the intention. */
function firings(listener: Listener<'fired'>): Listener<'stored'> {
  return ({ entries }) =>
    Promise.all(entries.map(async ({ type, memory: id, scope }) => type === 'fired' && id && listener({ id, scope })))
}
