import type { Operation } from '@cairn/core'
import type { StandardSchemaWithJSON, ToolAnnotations } from '@modelcontextprotocol/server'
import { z } from 'zod'

type JsonSchema = z.core.JSONSchema.JSONSchema
type Fields = Record<string, unknown>

interface ToolDescription {
  description: string
  inputSchema: StandardSchemaWithJSON<Fields>
  outputSchema: StandardSchemaWithJSON<Fields>
  annotations: ToolAnnotations
}

/** An agent pays for the tool list in every prompt, so it leaves out the fields that mostly programs use. They still work. */
const UNLISTED = new Set([
  ...['requestId', 'title', 'importance', 'validTo', 'subject', 'predicate', 'object', 'revise'],
  ...['minScore', 'perSource', 'now', 'anyTags', 'status', 'knownAt', 'peek', 'scopes', 'peers', 'asPeer'],
  ...['classification', 'purposes', 'scrub', 'keepSettings'],
])

/** Except where they are what the tool is for. */
const LISTED = new Set(['list.status', 'update.importance', 'decide.title', 'decide.status', 'decisions.status'])

/** The keywords that tell a model something. The bus checks lengths and patterns, and says what is wrong. */
const KEYWORDS = ['type', 'enum', 'default', 'description'] as const

/** A list is made for every HTTP request, and deriving a schema costs more than serving most calls. */
const jsonSchemas = new WeakMap<z.ZodType, Partial<Record<'input' | 'output', JsonSchema>>>()

function jsonSchemaOf(schema: z.ZodType, io: 'input' | 'output'): JsonSchema {
  const made = jsonSchemas.get(schema) ?? {}
  jsonSchemas.set(schema, made)
  made[io] ??= z.toJSONSchema(schema, { io })
  return made[io]
}

/** Derives a tool from an operation. `defaults` replace the operation's own. */
export function describeTool(operation: Operation, defaults: Fields): ToolDescription {
  const { name, summary, effect, output } = operation
  return {
    description: summary,
    inputSchema: unchecked(inputSchemaOf(operation, defaults)),
    outputSchema: unchecked(outputSchemaOf(output)),
    annotations: {
      readOnlyHint: effect === 'read',
      destructiveHint: effect === 'destroy',
      // A kind of claim can opt out of merging, so a repeated write may add a memory.
      idempotentHint: effect === 'read',
      openWorldHint: name === 'addDocument',
    },
  }
}

function inputSchemaOf({ name: tool, input }: Operation, defaults: Fields): JsonSchema {
  const { properties = {}, required = [] } = jsonSchemaOf(input, 'input')
  const listed = Object.entries(properties as Record<string, JsonSchema>)
    .filter(([name]) => required.includes(name) || !UNLISTED.has(name) || LISTED.has(`${tool}.${name}`))
    .map(([name, field]) => [name, plain({ ...field, default: defaults[name] ?? field.default })])
  return { type: 'object', properties: Object.fromEntries(listed), ...(required.length > 0 && { required }) }
}

/** The fields that every result has. It is left open, so that a result can grow. */
function outputSchemaOf(output: z.ZodType): JsonSchema {
  const { properties = {}, required = [] } = jsonSchemaOf(output, 'output')
  const fields = required.map((name) => {
    const { type, anyOf } = properties[name] as JsonSchema
    return [name, anyOf ? {} : { type }]
  })
  return { type: 'object', properties: Object.fromEntries(fields) }
}

/** A field in the subset of JSON Schema that every model provider takes. Of a choice of types, it shows the first. */
function plain(field: JsonSchema): JsonSchema {
  const first = { ...field.anyOf?.[0], ...field }
  const schema = { ...first, type: [first.type].flat()[0] }
  const kept = KEYWORDS.filter((keyword) => schema[keyword] !== undefined).map((keyword) => [keyword, schema[keyword]])
  return { ...Object.fromEntries(kept), ...(schema.items && { items: plain(schema.items as JsonSchema) }) }
}

/** A schema that is listed but lets everything through: the bus checks, and its errors have a code and a hint. */
function unchecked(schema: JsonSchema): StandardSchemaWithJSON<Fields> {
  return {
    '~standard': {
      version: 1,
      vendor: 'cairn',
      validate: (value) => ({ value: value as Fields }),
      jsonSchema: { input: () => schema, output: () => schema },
    },
  }
}
