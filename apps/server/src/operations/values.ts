import { InvalidArgumentError } from 'commander'
import type { Field } from './spec.js'

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

/** Turns what was typed into a field's type. Whether the value will do is for the operation to say. */
export function parseValue(field: Field, typed: string, previous?: unknown): unknown {
  if (field.nullable && typed === 'null') return null
  const earlier = Array.isArray(previous) ? previous : []
  switch (field.type) {
    case 'integer':
    case 'number':
      return parseNumber(typed, field.type)
    case 'list':
      return [...earlier, ...parseList(typed).map((item) => choose(field, item))]
    case 'repeated':
      return [...earlier, typed]
    case 'json':
      return parseJson(typed)
    case 'jsonLines':
      return parseJsonLines(typed)
    default:
      return choose(field, typed)
  }
}

function parseNumber(typed: string, type: 'integer' | 'number'): number {
  const value = DECIMAL.test(typed) ? Number(typed) : Number.NaN
  if (type === 'integer' ? Number.isInteger(value) : Number.isFinite(value)) return value
  throw new InvalidArgumentError(`It must be a ${type === 'integer' ? 'whole number' : 'number'}.`)
}

function parseList(typed: string): unknown[] {
  if (/^\[\s*["\]]/.test(typed)) return parseJson(typed) as unknown[]
  return typed.split(',').map((item) => item.trim())
}

function choose({ choices }: Field, value: unknown): unknown {
  if (!choices || choices.some((choice) => choice === value)) return value
  throw new InvalidArgumentError(`It must be one of ${choices.join(', ')}.`)
}

function parseJson(typed: string, what = 'It'): unknown {
  try {
    return JSON.parse(typed)
  } catch {
    throw new InvalidArgumentError(`${what} is not valid JSON.`)
  }
}

/** A JSON array, or one item on each line. */
function parseJsonLines(typed: string): unknown {
  if (typed.trimStart().startsWith('[')) return parseJson(typed)
  return typed.split('\n').flatMap((line, index) => (line.trim() ? [parseJson(line, `Line ${index + 1}`)] : []))
}
