import { enforceLimit, type Limits } from '../limits.js'
import { parseSelector } from '../model/scope.js'

/** The fields that carry a limit, which mean the same in every operation. */
interface Limited {
  text?: unknown
  query?: unknown
  metadata?: unknown
  turns?: unknown
  scope?: unknown
  from?: unknown
  to?: unknown
}

/** Holds a parsed input to the limits. */
export function enforceLimits(input: Limited, limits: Limits): void {
  for (const scope of [input.scope, input.from, input.to]) {
    if (typeof scope === 'string') enforceScopeLimits(parseSelector(scope).path, limits)
  }
  if (typeof input.query === 'string') enforceLimit(limits, 'queryBytes', 'The query', Buffer.byteLength(input.query))
  enforceContentLimits(input, limits, '')
  if (Array.isArray(input.turns)) {
    enforceLimit(limits, 'captureTurns', 'The number of turns', input.turns.length)
    for (const [index, turn] of input.turns.entries()) enforceContentLimits(turn, limits, ` of turns[${index}]`)
  }
  enforceLimit(limits, 'requestBytes', 'The request', Buffer.byteLength(JSON.stringify(input)))
}

export function enforceScopeLimits(path: string, limits: Limits): void {
  enforceLimit(limits, 'scopeLength', "The scope's length", path.length)
  enforceLimit(limits, 'scopeSegments', "The scope's depth", path.split('/').length)
}

/** Holds one memory's text and metadata to the limits. `where` completes "The text". */
export function enforceContentLimits({ text, metadata }: Limited, limits: Limits, where: string): void {
  if (typeof text === 'string') enforceLimit(limits, 'textBytes', `The text${where}`, Buffer.byteLength(text))
  if (!metadata) return
  enforceLimit(limits, 'metadataDepth', `The metadata${where}`, depthOf(metadata))
  enforceLimit(limits, 'metadataBytes', `The metadata${where}`, Buffer.byteLength(JSON.stringify(metadata)))
}

function depthOf(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0
  return 1 + Object.values(value).reduce<number>((deepest, item) => Math.max(deepest, depthOf(item)), 0)
}
