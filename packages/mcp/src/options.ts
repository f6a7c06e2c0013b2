import { CairnError, isWithin, type Operation, operations, type Principal } from '@cairn/core/internal'

export type McpTier = NonNullable<Operation['tool']>

export interface McpOptions {
  /** Confines the server to this scope and those below it. Reads also see its ancestors. */
  scope?: string
  /** The scope of the calls that name none (default: `scope`). It confines nothing. */
  defaultScope?: string
  /** The tools to offer besides the default ones. */
  tiers?: readonly McpTier[]
  /** `memory` offers the tools of @modelcontextprotocol/server-memory in place of Cairn's own. */
  compat?: 'memory'
  /** Writes are recorded as made by `agent:NAME` (default: `mcp`). Nothing that a client sends changes it. */
  agent?: string
  /** Signs the questions that erasure asks. Replicas must share one of 32 bytes or more (default: a random one). */
  secret?: string
  /** The version that the server reports to clients. */
  version?: string
}

/** Who made an HTTP request, as established by the server that mounts the handler. */
export interface McpCaller {
  /** It is always marked as an agent. */
  principal?: Principal
  defaultScope?: string
  /** That of the HTTP request, so that the audit log's records can be matched with the server's log. */
  traceId?: string
}

const TIERS: readonly string[] = [
  'default',
  'supervised',
  'destructive',
  'sessions',
  'continuity',
  'agents',
] satisfies McpTier[]
const SECRET_BYTES = 32

/** Returns the options with their scopes as the ledger spells them. */
export function checkOptions(options: McpOptions): McpOptions {
  const { tiers = [], compat, agent, secret } = options
  const scope = checkScope(options.scope)
  const defaultScope = checkScope(options.defaultScope) ?? scope
  if (scope && defaultScope && !isWithin(defaultScope, scope)) {
    throw invalid(`The default scope is outside ${scope}.`, 'Leave it out, or name a scope below that one.')
  }
  const unknown = tiers.find((tier) => !TIERS.includes(tier))
  if (unknown !== undefined) {
    throw invalid(
      `There is no tier of tools called ${JSON.stringify(unknown)}.`,
      `Use any of ${TIERS.slice(1).join(', ')}.`,
    )
  }
  if (compat !== undefined && compat !== 'memory') {
    throw invalid(`Cairn cannot stand in for ${JSON.stringify(compat)}.`, 'The one value of compat is memory.')
  }
  if (compat && tiers.some((tier) => tier !== 'default')) {
    throw invalid('The compatible tools have no tiers.', "Start a second server for Cairn's own tools.")
  }
  if (agent !== undefined && !/^[\p{L}\p{N}._@-]{1,64}$/u.test(agent)) {
    throw invalid("The agent's name is not valid.", 'Use up to 64 letters, digits, dots, dashes, _ and @.')
  }
  if (secret !== undefined && Buffer.byteLength(secret) < SECRET_BYTES) {
    throw invalid('The secret is too short.', `Use ${SECRET_BYTES} random bytes or more.`)
  }
  return { ...options, scope, defaultScope }
}

function checkScope(scope: string | undefined): string | undefined {
  if (scope === undefined) return undefined
  const { data, error } = operations.remember.input.shape.scope.safeParse(scope)
  if (!error) return data
  const hint = 'Write a scope as a path, such as acme/web/ana.'
  throw new CairnError('INVALID_SCOPE', `The server's scope ${error.issues[0]?.message}.`, hint)
}

function invalid(message: string, hint: string): CairnError {
  return new CairnError('INVALID_CONFIG', message, hint)
}
