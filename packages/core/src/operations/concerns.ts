import { z } from 'zod'
import { names } from '../model/fields.js'
import type { Operation } from './define.js'

/** A scope, a tenant or a memory that an input names. */
export interface Concern {
  a: 'scope' | 'tenant' | 'memory'
  value: string
  /** Whether it is a memory that is only pointed at, so that it is enough to see it. */
  cited: boolean
}

const CITING = ['sources', 'links', 'to']

type Collect = (value: unknown, found: (a: Concern['a'], value: string) => void) => void

const collectors = new WeakMap<Operation, [field: string, collect: Collect][]>()

/** All that a parsed input names, told by the types of its fields, so that no operation has to list them. */
export function concernsOf(operation: Operation, input: Record<string, unknown>): Concern[] {
  if (!collectors.has(operation)) collectors.set(operation, fieldsOf(operation.input))
  const concerns: Concern[] = []
  for (const [field, collect] of collectors.get(operation) ?? []) {
    collect(input[field], (a, value) => concerns.push({ a, value, cited: a === 'memory' && CITING.includes(field) }))
  }
  return concerns
}

function fieldsOf({ shape }: z.ZodObject): [string, Collect][] {
  return Object.entries(shape).flatMap(([name, schema]) =>
    collectorsOf(schema).map((each): [string, Collect] => [name, each]),
  )
}

/** None for a schema that can name nothing, so that the turns of a capture are never walked. */
function collectorsOf(schema: z.core.$ZodType): Collect[] {
  const named = names.get(schema)
  if (named) return [(value, found) => typeof value === 'string' && found(named.a, value)]
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(collectorsOf)
  if (schema instanceof z.ZodPipe) return [schema.in, schema.out].flatMap(collectorsOf)
  if (schema instanceof z.ZodTuple) return schema.def.items.flatMap(collectorsOf).map(inEach)
  if (schema instanceof z.ZodArray) return collectorsOf(schema.element).map(inEach)
  if (schema instanceof z.ZodRecord) return collectorsOf(schema.valueType).map(inEach)
  if (schema instanceof z.ZodObject) {
    return fieldsOf(schema).map(
      ([name, collect]) =>
        (value, found) =>
          collect(Object(value)[name], found),
    )
  }
  const { def } = schema._zod
  return 'innerType' in def ? collectorsOf(def.innerType as z.core.$ZodType) : []
}

function inEach(collect: Collect): Collect {
  return (holder, found) => {
    if (typeof holder === 'object' && holder !== null) for (const value of Object.values(holder)) collect(value, found)
  }
}
