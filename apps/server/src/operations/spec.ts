import type { Operation, OperationName } from '@cairn/core'

/** An operation as a command needs it, in plain JSON. */
export interface CommandSpec {
  name: OperationName
  /** One word, or a group's and its own. */
  command: string
  summary: string
  destroys: boolean
  arguments: Field[]
  flags: Field[]
  example: Record<string, unknown>
}

/** One field of an input. A `list` is split at commas; `repeated` values are free text, which may hold one. */
export interface Field {
  name: string
  description: string
  type: 'string' | 'integer' | 'number' | 'boolean' | 'list' | 'repeated' | 'json' | 'jsonLines'
  required: boolean
  nullable: boolean
  choices?: string[]
  default?: unknown
}

interface Schema {
  type?: string | string[]
  anyOf?: Schema[]
  items?: Schema
  enum?: string[]
  pattern?: string
  description?: string
  default?: unknown
  properties?: Record<string, Schema>
  required?: string[]
}

export function specOf({
  name,
  command = name,
  summary,
  effect,
  input,
  positional = [],
  example,
}: Operation): CommandSpec {
  const { properties = {}, required = [] } = input.toJSONSchema({ io: 'input', unrepresentable: 'any' }) as Schema
  const fields = Object.entries(properties).map(([key, schema]) => fieldOf(key, schema, required.includes(key)))
  return {
    name: name as OperationName,
    command,
    summary,
    destroys: effect === 'destroy',
    arguments: positional.flatMap((key) => fields.filter((field) => field.name === key)),
    flags: fields.filter((field) => !positional.includes(field.name)),
    example,
  }
}

function fieldOf(name: string, schema: Schema, required: boolean): Field {
  const all = (schema.anyOf ?? [schema]).flatMap((form) => [form.type].flat().map((type) => ({ ...form, type })))
  const forms = all.filter((form) => form.type !== 'null')
  return {
    name,
    description: schema.description ?? '',
    type: typeOf(forms),
    required,
    nullable: forms.length < all.length,
    choices: forms[0]?.enum ?? forms[0]?.items?.enum,
    default: schema.default,
  }
}

function typeOf(forms: Schema[]): Field['type'] {
  const items = forms.find((form) => form.type === 'array')?.items
  if (items) {
    if (items.type !== 'string') return 'jsonLines'
    return forms.length === 1 || items.enum || items.pattern ? 'list' : 'repeated'
  }
  const type = forms.length === 1 ? forms[0]?.type : undefined
  return type === 'string' || type === 'integer' || type === 'number' || type === 'boolean' ? type : 'json'
}
