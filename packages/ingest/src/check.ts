import { defaultLimits, type Limits, parseInput } from '@cairn/core/internal'
import type { z } from 'zod'

/** Sizes are for whoever serves the requests to judge: its limits may not be the default ones. */
const unlimited = Object.fromEntries(Object.keys(defaultLimits).map((name) => [name, Infinity])) as Limits

/** Makes a function that cleans and checks a value as an operation's input is, and fails in the same words. */
export function checker<Schema extends z.ZodObject>(
  verb: string,
  input: Schema,
  example: z.input<Schema>,
): (value: unknown) => z.output<Schema> {
  const operation = {
    name: verb,
    summary: verb,
    role: 'writer',
    effect: 'write',
    input,
    output: input,
    example,
  } as const
  return (value) => parseInput(operation, value, unlimited) as z.output<Schema>
}
