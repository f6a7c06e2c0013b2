import { useEffect, useState, useSyncExternalStore } from 'react'
import { refresh } from './queries.js'
import { call } from './session.js'

export type Liveness = 'connecting' | 'live' | 'paused'

const WAIT_SECONDS = 25
/** However busy the scope, the page keeps well within a key's rate limit. */
const BETWEEN_MS = 1500

/** Reads the page again whenever something is stored in a scope, or in any. A tab that is hidden holds no connection. */
export function useLive(scope: string | undefined, isWanted = true): Liveness {
  const isOn = useSyncExternalStore(onVisibility, () => !document.hidden) && isWanted
  const [isConnected, setConnected] = useState(false)
  useEffect(() => {
    if (!isOn) return
    const stop = new AbortController()
    void follow(scope, stop.signal, setConnected)
    return () => stop.abort()
  }, [scope, isOn])
  return isOn ? (isConnected ? 'live' : 'connecting') : 'paused'
}

async function follow(
  scope: string | undefined,
  signal: AbortSignal,
  onConnected: (is: boolean) => void,
): Promise<void> {
  let cursor: string | undefined
  while (!signal.aborted) {
    try {
      const page = await call('events', { scope, cursor, wait: cursor ? WAIT_SECONDS : 0 }, signal)
      onConnected(true)
      // The page is read after the cursor was taken, so nothing falls between them.
      if (!cursor || page.items.length > 0) await refresh()
      cursor = page.more ? undefined : page.cursor
    } catch {
      onConnected(false)
      cursor = undefined
    }
    await new Promise((resolve) => setTimeout(resolve, BETWEEN_MS))
  }
}

function onVisibility(listener: () => void): () => void {
  document.addEventListener('visibilitychange', listener)
  return () => document.removeEventListener('visibilitychange', listener)
}
