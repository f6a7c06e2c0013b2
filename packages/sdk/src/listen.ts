import type { Bus } from '@cairn/core'
import type { Link } from './link.js'

/** An `on` that has the link bring other processes' writes only while somebody listens for them. */
export function listeningOn(on: Bus['on'], link: Link): Bus['on'] {
  return (name, listener) => {
    const off = on(name, listener)
    let stop = name === 'stored' ? link.listen?.() : undefined
    return () => {
      off()
      stop?.()
      stop = undefined
    }
  }
}
