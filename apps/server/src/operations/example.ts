import type { CommandSpec, Field } from './spec.js'

export function flagOf({ name }: Field): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

/** An operation's example, as it is typed in a shell. */
export function exampleLine({ command, example, ...spec }: CommandSpec): string {
  const inExample = (field: Field) => example[field.name] !== undefined
  const words = [
    ...spec.arguments.filter(inExample).map((field) => quote(written(field, example[field.name]))),
    ...spec.flags.filter(inExample).flatMap((field) => flagWords(field, example[field.name])),
  ]
  return ['cairn', command, ...words].join(' ')
}

function flagWords(field: Field, value: unknown): string[] {
  if (field.type === 'boolean') return [`--${value ? '' : 'no-'}${flagOf(field)}`]
  const values = field.type === 'repeated' ? [value].flat() : [value]
  return values.flatMap((each) => [`--${flagOf(field)}`, quote(written(field, each))])
}

function written({ type }: Field, value: unknown): string {
  return type === 'json' || type === 'jsonLines' ? JSON.stringify(value) : String(value)
}

function quote(word: string): string {
  if (/^[\w/.,:-]+$/.test(word)) return word
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`
}
