// What the commands do to the text of one file, and how files are shown.
import type { File } from './folder.js'
import { refusal } from './paths.js'

const LISTED_LEVELS = 2

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}

export function numbered({ path, text }: File, range?: number[] | null): string {
  const lines = linesOf(text)
  if (lines.length === 0) return `${path} is empty.`
  const [first = 1, last = -1] = Array.isArray(range) ? range : []
  const isRange = Number.isInteger(first) && Number.isInteger(last) && first >= 1 && (last === -1 || last >= first)
  if (!isRange || first > lines.length) {
    throw refusal(`view_range must be [first, last], from 1 to ${lines.length}. A last of -1 means the end.`)
  }
  const shown = lines.slice(first - 1, last === -1 ? undefined : last)
  const rows = shown.map((line, index) => `${String(first + index).padStart(6)}\t${line.replace(/\n$/, '')}`)
  return [`${path}, with line numbers:`, ...rows].join('\n')
}

export function listing(folder: string, files: File[]): string {
  const sizes = new Map([[`${folder}/`, 0]])
  for (const { path, text } of files) {
    const segments = path.slice(folder.length).split('/')
    for (let depth = 1; depth <= Math.min(segments.length, LISTED_LEVELS + 1); depth++) {
      const name = folder + segments.slice(0, depth).join('/') + (depth < segments.length ? '/' : '')
      sizes.set(name, (sizes.get(name) ?? 0) + Buffer.byteLength(text))
    }
  }
  const rows = [...sizes].map(([name, bytes]) => `${bytes}\t${name}`)
  return [`${folder}, two levels deep, with sizes in bytes:`, ...rows].join('\n')
}

export function replaced({ path, text }: File, old: string, replacement: string): string {
  if (old === '') throw refusal('old_str is empty. To add text, use insert.')
  const first = text.indexOf(old)
  if (first === -1) throw refusal(`old_str is not in ${path}. View the file, and copy the text exactly.`)
  const second = text.indexOf(old, first + 1)
  if (second !== -1) {
    const lines = [first, second].map((offset) => text.slice(0, offset).split('\n').length).join(' and ')
    throw refusal(`old_str is in ${path} more than once, first on lines ${lines}. Include more of the text around it.`)
  }
  return text.slice(0, first) + replacement + text.slice(first + old.length)
}

export function inserted({ text }: File, after: number, addition: string): string {
  const lines = linesOf(text)
  if (!Number.isInteger(after) || after < 0 || after > lines.length) {
    throw refusal(`insert_line must be from 0, the top, to ${lines.length}, the end.`)
  }
  const ended = (part: string): string => (part.endsWith('\n') ? part : `${part}\n`)
  return [...lines.slice(0, after), addition].map(ended).join('') + lines.slice(after).join('')
}
