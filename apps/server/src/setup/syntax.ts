export type Path = (string | number)[]

/** A format of configuration file. An edit leaves every other byte as it was, comments and layout included. */
export interface Syntax {
  /** Throws `Malformed` if it cannot. */
  parse(text: string): unknown
  /** Makes the objects on the way too. An index past the end of a list appends. */
  set(text: string, path: Path, value: unknown): string
  remove(text: string, path: Path): string
}

/** Says what is wrong with a file, as the end of a sentence that starts with its name. */
export class Malformed extends Error {}

export function lineEndOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n'
}

export function splice(text: string, start: number, end: number, put = ''): string {
  return text.slice(0, start) + put + text.slice(end)
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
