import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { CairnError } from '@cairn/core/internal/errors'
import { type OutputUnit, type Schema, Validator } from '@cfworker/json-schema'
import { jsonc } from '../setup/jsonc.js'
import { Malformed } from '../setup/syntax.js'
import type { Setting } from './settings.js'

/** The file's content, once it fits the schema. No message repeats a value, which could be a password. */
export async function readConfig(path: string, schema: Setting): Promise<Record<string, unknown>> {
  const content = parse(path, await textOf(path))
  const { errors } = new Validator(schema as Schema, '7').validate(content)
  // The others only say that something inside them is wrong.
  const first = errors.find(({ keyword }) => !['properties', 'additionalProperties', 'items'].includes(keyword))
  if (first) throw explained(path, first, schema)
  return content as Record<string, unknown>
}

export function invalid(path: string, problem: string, hint = 'Correct it, or leave it out.'): CairnError {
  return new CairnError('INVALID_CONFIG', `${path} ${problem.replace(/\.$/, '')}.`, hint)
}

async function textOf(path: string): Promise<string> {
  try {
    const bytes = readFileSync(path)
    // The decoder takes longer to load than a warm command takes to run.
    if (isUtf8(bytes) && !bytes.includes(0)) return new TextDecoder().decode(bytes)
    return await (await import('@cairn/ingest/internal/text')).decodeText(bytes)
  } catch (cause) {
    if (cause instanceof CairnError) throw invalid(path, `cannot be read. ${cause.message}`, 'Save it as UTF-8.')
    const hint = 'Check --config and CAIRN_CONFIG. `cairn config --init` makes the file.'
    throw invalid(path, `cannot be read (${(cause as NodeJS.ErrnoException).code})`, hint)
  }
}

function parse(path: string, text: string): unknown {
  try {
    return jsonc.parse(text)
  } catch (error) {
    if (!(error instanceof Malformed)) throw error
    const usual = /[“”„]/.test(text) ? 'Use straight quotes, not “curly” ones.' : 'A backslash is written twice.'
    throw invalid(path, error.message, `It is JSON, with comments and trailing commas allowed. ${usual}`)
  }
}

function explained(path: string, { instanceLocation, keyword, error }: OutputUnit, schema: Setting): CairnError {
  const steps = instanceLocation.split('/').slice(1).map(decodeURIComponent)
  const at = (place: string[]): Setting =>
    place.reduce(
      (outer, step) => outer.properties?.[step] ?? ((outer.items ?? outer.additionalProperties) as Setting),
      schema,
    )
  if (keyword === 'pattern')
    return invalid(path, `is not valid at ${steps.join('.')}`, `Give ${at(steps).description}.`)
  if (keyword !== 'false') {
    const where = steps.length > 0 ? `at ${steps.join('.')}` : 'as a whole'
    return invalid(path, `is not valid ${where}: ${error.replace(/^Instance /, 'it ').replace('it type', 'the type')}`)
  }
  const known = Object.keys(at(steps.slice(0, -1)).properties ?? {}).filter((name) => name !== '$schema')
  const isSecret = /key$|pass|secret|token/i.test(String(steps.at(-1)))
  const hint = `${isSecret ? 'Secrets go in environment variables. ' : ''}It can have ${known.join(', ')}.`
  return invalid(path, `has the unknown setting ${steps.join('.')}`, hint)
}
