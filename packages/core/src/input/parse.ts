import { z } from 'zod'
import { CairnError } from '../errors.js'
import type { Limits } from '../limits.js'
import type { Operation } from '../operations/define.js'
import { clean } from './clean.js'
import { enforceLimits } from './measure.js'

const ISSUES_SHOWN = 3

/** Cleans an operation's input, checks it, fills in its defaults and holds it to the limits. */
export function parseInput(operation: Operation, input: unknown, limits: Limits): Record<string, unknown> {
  const result = operation.input.safeParse(clean(input ?? {}), { error: plainWords })
  if (!result.success) throw invalid(operation, result.error.issues)
  enforceLimits(result.data, limits)
  return result.data
}

function plainWords(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type':
      return issue.input === undefined ? 'is missing' : `must be of type ${issue.expected}`
    case 'invalid_value':
      return `must be one of ${issue.values.join(', ')}`
    case 'unrecognized_keys':
      return `has no field called ${issue.keys.slice(0, ISSUES_SHOWN).map(quote).join(' or ')}`
    case 'too_small':
      return `must be at least ${issue.minimum}${issue.origin === 'number' ? '' : ' long'}`
    case 'too_big':
      return `must be at most ${issue.maximum}${issue.origin === 'number' ? '' : ' long'}`
    default:
      return undefined
  }
}

function describe(issue: z.core.$ZodIssue): string {
  // A field that takes one value or a list fails both ways, and the first says it best.
  const message = issue.code === 'invalid_union' ? (issue.errors[0]?.[0]?.message ?? issue.message) : issue.message
  return `${z.core.toDotPath(issue.path) || 'the input'} ${message}`
}

function invalid(operation: Operation, issues: z.core.$ZodIssue[]): CairnError {
  const shown = issues.slice(0, ISSUES_SHOWN)
  // What is no operation is named by a phrase, such as "import the line".
  const deed = operation.name.includes(' ') ? operation.name : `call ${operation.name}`
  const message = `Cannot ${deed}: ${shown.map(describe).join('; ')}.`
  const details = { fields: shown.map((issue) => z.core.toDotPath(issue.path)) }
  if (issues.some((issue) => issue.code === 'custom' && issue.params?.code === 'INVALID_SCOPE')) {
    return new CairnError('INVALID_SCOPE', message, 'Write a scope as a path, such as acme/web/ana.', { details })
  }
  const hint = issues.some((issue) => issue.code === 'unrecognized_keys' && issue.path.length === 0)
    ? `Its fields are ${Object.keys(operation.input.shape).join(', ') || 'none'}.`
    : `Correct that and try again. A valid input is ${JSON.stringify(operation.example)}.`
  return new CairnError('INVALID_INPUT', message, hint, { details })
}

function quote(name: string): string {
  return JSON.stringify(name.slice(0, 64))
}
