import { CairnError, type ChatModel, type ChatReply } from '@cairn/core'
import { z } from 'zod'
import { afterThinking } from './thinking.js'

const FLAWS = {
  truncated: { what: 'was cut off', hint: 'Try again, with less text or a larger maxTokens.' },
  refused: { what: 'was a refusal', hint: 'Add another model to fall back on.' },
  malformed: { what: 'was not of the form asked for', hint: 'Try again, or route this task to a more able model.' },
}

/** Where a JSON object begins, which a brace in prose does not. */
const OPENING = /\{\s*(?=["}]|$)/g
const STRING_OR_BRACE = /"(?:[^"\\]|\\.)*"?|[{}]/gs

/** The JSON Schema of what a model must write, in the dialect that providers take. */
export function jsonSchemaOf(schema: z.ZodType): Record<string, unknown> {
  const { $schema, ...described } = z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override({ jsonSchema }) {
      if (jsonSchema.type === 'object') jsonSchema.additionalProperties ??= false
      if (!jsonSchema.oneOf) return
      jsonSchema.anyOf = jsonSchema.oneOf
      delete jsonSchema.oneOf
    },
  })
  return described
}

/** Lets no refused, unfinished or empty reply pass for an answer. With a schema, returns the object that it holds. */
export function readReply(model: ChatModel, { text, stop }: ChatReply, schema?: z.ZodType): unknown {
  if (stop === 'refusal') throw flawed(model, 'refused')
  if (stop === 'length') throw flawed(model, 'truncated')
  if (text.trim() === '') throw flawed(model, 'malformed')
  if (!schema) return undefined

  const objects = objectsIn(afterThinking(text))
  if (!objects) throw flawed(model, 'truncated')
  const fitting = objects.flatMap((json) => fit(json, schema))
  // Of two that differ, one may be quoted from the user's text, and nothing says which.
  if (new Set(fitting.map((value) => JSON.stringify(value))).size !== 1) throw flawed(model, 'malformed')
  return fitting[0]
}

/** The outermost objects of a text, or nothing if the last is left open: what lies inside that one is no answer. */
function objectsIn(text: string): string[] | undefined {
  const objects: string[] = []
  let end = 0
  for (const { index: start } of text.matchAll(OPENING)) {
    if (start < end) continue
    let depth = 0
    for (const { 0: token, index } of text.slice(start).matchAll(STRING_OR_BRACE)) {
      if (token === '{') depth++
      if (token !== '}' || --depth > 0) continue
      end = start + index + 1
      break
    }
    if (depth > 0) return undefined
    objects.push(text.slice(start, end))
  }
  return objects
}

function fit(json: string, schema: z.ZodType): unknown[] {
  try {
    return [schema.parse(JSON.parse(json))]
  } catch {
    return []
  }
}

export function flawed({ id }: ChatModel, reason: keyof typeof FLAWS): CairnError {
  const { what, hint } = FLAWS[reason]
  const details = { reason, retryable: reason !== 'refused' }
  return new CairnError('MODEL_FAILED', `The reply of ${id} ${what}.`, hint, { details })
}
