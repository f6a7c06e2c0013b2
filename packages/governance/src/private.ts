import { withoutPrivate } from '@cairn/core/internal/private'

export { withoutPrivate }

export function hasPublicText(text: string): boolean {
  return /\S/.test(withoutPrivate(text, ''))
}
