import { posix } from 'node:path'
import type { Memory } from '@cairn/core'
import { isLeftOut } from '../read/walk.js'

const EXTENSION = /\.(?:md|markdown)$/i
/** What some file system refuses, what ends a wikilink, and what is invisible. */
const UNFIT = /[\\/:*?"<>|#^[\]\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+/gu
/** Devices on Windows, and the files that coding agents load as their orders. */
const RESERVED =
  /^(?:(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?:\..*)?|(?:claude|agents?|gemini|skill|copilot-instructions)(?:\.\w+)?)$/i
/** File systems allow 255, and a name may yet get a suffix. */
const MOST_BYTES = 180
const NAME_FROM_TEXT = /^.{1,60}(?=\s|$)|^.{1,60}/u

export function stemOf(path: string): string {
  return posix.basename(path).replace(EXTENSION, '')
}

/** Whether a path names a note inside the vault, where a walk would find it. */
export function isSafePath(path: string): boolean {
  return (
    EXTENSION.test(path) && path.split('/').every((part) => part !== '' && !isLeftOut(part) && !/[\\\0]/.test(part))
  )
}

/** The path of a new file: the one that the memory asks for, else its title, key or first words, fit for any system. */
export function pathFor({ title, key, text }: Memory, asked?: string): string {
  const folders = asked?.split('/').slice(0, -1) ?? []
  const opening = NAME_FROM_TEXT.exec(fit(/^.*[\p{L}\p{N}].*$/mu.exec(text.slice(0, 2000))?.[0] ?? ''))?.[0]
  // A key with a colon is a program's, and would tell a reader nothing.
  const name = asked ? stemOf(asked) : (title ?? (key?.includes(':') ? undefined : key) ?? opening ?? '')
  return `${[...folders, name].map(segmentOf).join('/')}.md`
}

export function withSuffix(path: string, suffix: string): string {
  return posix.join(posix.dirname(path), `${shortened(stemOf(path))} (${suffix}).md`)
}

/** Equal for paths that macOS or Windows takes for one file. */
export function foldPath(path: string): string {
  return path.normalize('NFC').toLowerCase()
}

function segmentOf(name: string): string {
  const segment = shortened(fit(name)).replace(/[. ]+$/, '') || 'Untitled'
  return RESERVED.test(segment) || isLeftOut(segment) ? `_${segment}` : segment
}

function fit(name: string): string {
  return name
    .normalize('NFC')
    .replace(UNFIT, ' ')
    .replace(/\s+/g, ' ')
    .replace(/^[. -]+/, '')
}

function shortened(name: string): string {
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(MOST_BYTES)).read)
}
