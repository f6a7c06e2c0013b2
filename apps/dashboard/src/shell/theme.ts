import { useSyncExternalStore } from 'react'
import { stored } from '../api/stored.js'

type Theme = 'light' | 'dark'

const chosen = stored('theme')
const prefersDark = matchMedia('(prefers-color-scheme: dark)')

const systems = (): Theme => (prefersDark.matches ? 'dark' : 'light')
const current = (): Theme => (chosen.get() as Theme | null) ?? systems()

function subscribe(listener: () => void): () => void {
  const unsubscribe = chosen.subscribe(listener)
  prefersDark.addEventListener('change', listener)
  return () => {
    unsubscribe()
    prefersDark.removeEventListener('change', listener)
  }
}

function apply(): void {
  document.documentElement.style.colorScheme = current()
}
apply()
subscribe(apply)

export function useTheme(): Theme {
  return useSyncExternalStore(subscribe, current)
}

/** Choosing the system's own theme goes back to following the system. */
export function setTheme(theme: Theme): void {
  chosen.set(theme === systems() ? null : theme)
}

/** One of the stylesheet's colours in a theme, for a canvas, which cannot read them. */
export function colourOf(token: string, theme: Theme): string {
  const [light, dark] = getComputedStyle(document.documentElement).getPropertyValue(`--${token}`).match(/#\w+/g) ?? []
  return String(theme === 'dark' ? dark : light)
}
