import { CairnError, type Input, type Operation, type OperationName, operations } from '@cairn/core'
import type { McpServer, RequestStateCodec } from '@modelcontextprotocol/server'
import type { Door } from '../door.js'
import type { McpTier } from '../options.js'
import { confirmErasure } from './confirm-erasure.js'
import { describeTool } from './describe-tool.js'
import { toolError, toolResult } from './results.js'

/** Adds a tool for each operation of the default tier and of `tiers`. */
export function registerTools(
  server: McpServer,
  door: Door,
  tiers: readonly McpTier[],
  questions: RequestStateCodec<string>,
): void {
  for (const operation of Object.values<Operation>(operations)) {
    if (!operation.tool || ![...tiers, 'default'].includes(operation.tool)) continue
    const name = operation.name as OperationName
    const defaults = defaultsOf(operation, door)

    server.registerTool(name, describeTool(operation, defaults), async (given, context) => {
      const input = { ...defaults, ...withoutNulls(name, given) }
      try {
        if (name === 'erase') {
          const question = await confirmErasure(input, { server, door, questions, context })
          if (question) return question
        }
        return toolResult(operation, await door.enter(context).request(name, input as Input<OperationName>))
      } catch (error) {
        return toolError(CairnError.from(error))
      }
    })
  }
}

function defaultsOf({ input: { shape } }: Operation, door: Door): { scope?: string } {
  // Where a scope is the alternative to an id, a default would turn a forgotten id into a whole scope.
  if (!shape.scope || shape.id) return {}
  // To an operation with no default of its own, no scope means all of them.
  const scope = shape.scope.parse(undefined) === undefined ? door.scope : door.defaultScope
  return scope === undefined ? {} : { scope }
}

/** Some models send `null` for each argument that they do not use. Only lifting an expiry cannot do without it. */
function withoutNulls(name: OperationName, input: object): object {
  const given = Object.entries(input)
  return Object.fromEntries(
    given.filter(([field, value]) => value !== null || (name === 'update' && field === 'expiresAt')),
  )
}
