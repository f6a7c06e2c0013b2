// Requests and replies are read leniently: whether one is well formed is for the provider and its SDK to say.
import type { Edit, Path, UserMessage } from '../exchange/transcript.js'

export type Fields = Record<string, unknown>

export function fields(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {}
}

export function items(value: unknown): Fields[] {
  return Array.isArray(value) ? value.map(fields) : []
}

export function string(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}

export function parse(json: string): Fields {
  try {
    return fields(JSON.parse(json))
  } catch {
    return {}
  }
}

const isText = ({ type }: Fields): boolean => type === 'text' || type === 'input_text' || type === 'output_text'

/** The words of a content, which is a string or a list of parts. */
export function textOf(content: unknown, between = '\n'): string {
  const words = (part: Fields): string | string[] => string(isText(part) ? part.text : part.refusal) ?? []
  return string(content) ?? items(content).flatMap(words).join(between)
}

/** As `textOf`, but nothing if the content has an image or the like. */
export function plainTextOf(content: unknown): string | undefined {
  return items(content).every(isText) ? textOf(content) : undefined
}

/** A string stays a string, since some servers take nothing else. */
export function userMessage(content: unknown, path: Path, partType: string): UserMessage {
  const prepend = (text: string): Edit =>
    typeof content === 'string'
      ? { path, value: `${text}\n\n${content}` }
      : { path: [...path, 0], value: { type: partType, text }, insert: true }
  return { role: 'user', text: textOf(content), prepend }
}
