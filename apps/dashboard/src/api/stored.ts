import { useSyncExternalStore } from 'react'

export interface Stored {
  get(): string | null
  set(value: string | null): void
  subscribe(listener: () => void): () => void
}

/** A value that outlasts the page, and that all of the dashboard's tabs share. */
export function stored(name: string): Stored {
  const key = `cairn ${location.pathname} ${name}`
  return {
    get: () => localStorage.getItem(key),
    set(value) {
      if (value === null) localStorage.removeItem(key)
      else localStorage.setItem(key, value)
      // The browser tells only the other tabs.
      dispatchEvent(new Event('storage'))
    },
    subscribe(listener) {
      addEventListener('storage', listener)
      return () => removeEventListener('storage', listener)
    },
  }
}

export function useStored({ subscribe, get }: Stored): string | null {
  return useSyncExternalStore(subscribe, get)
}
