import {
  type AuditRecord,
  type Bus,
  type CairnError,
  EVERYWHERE,
  type Operation,
  type RequestContext,
} from '@cairn/core/internal'
import { unlessUnhandled } from '../unhandled.js'

type Fields = Record<string, unknown>

const IDS_KEPT = 100
/** These change who may do what, so their records are on disk before they return. */
const GRANTING = ['createKey', 'revokeKey', 'addGrant', 'revokeGrant', 'addMember', 'removeMember']
/** These are polled, and serve no text. Only their refusals are recorded. */
const POLLED = ['events', 'heads', 'settle', 'diagnostics']
/** Lists in an output whose ids are not those of memories that were served. */
const UNSERVED = ['excluded', 'embedders', 'failed', 'metadata']

/** What one operation leaves in the audit log: a record in each scope that it concerned, with ids and never text. */
export class Trail {
  private readonly scopes = new Set<string>()
  private readonly ids = new Set<string>()
  private refused = false

  constructor(
    private readonly bus: Bus,
    private readonly operation: Operation,
    private readonly input: Fields,
    private readonly context: RequestContext,
  ) {}

  /** Only an id that exists is noted: any other is the caller's text. */
  concerns(scope: string, id?: string): void {
    this.scopes.add(scope)
    if (id !== undefined) this.ids.add(id)
  }

  /** The caller is told that a memory is missing, but the log knows better. */
  refuses(): void {
    this.refused = true
  }

  async allowed(result: unknown, purpose: string | undefined): Promise<void> {
    const { name } = this.operation
    if (POLLED.includes(name)) return
    const output: Fields = Object(result)
    if (this.scopes.size === 0 && typeof output.scope === 'string') this.scopes.add(output.scope)
    const grants = GRANTING.includes(name)
    if (!grants && name !== 'listKeys' && name !== 'audit') for (const id of idsIn(output)) this.ids.add(id)
    await this.log(
      { outcome: 'allowed', purpose, target: grants ? targetOf({ ...this.input, ...output }) : undefined },
      grants,
    )

    const { scope, dryRun, reason: _, requestId: __, ...narrowing } = this.input
    if (name === 'erase' && typeof scope === 'string' && !dryRun && !Object.values(narrowing).some(Boolean)) {
      await unlessUnhandled(this.bus.request('store.blankLog', { scope })).catch(this.bus.report)
    }
  }

  ended({ code }: CairnError): Promise<void> {
    const { name } = this.operation
    const purpose = typeof this.input.purpose === 'string' ? this.input.purpose : undefined
    const outcome = this.refused || code === 'FORBIDDEN' ? 'refused' : 'failed'
    if (outcome === 'failed' && POLLED.includes(name)) return Promise.resolve()
    return this.log(
      { outcome, code, purpose, target: GRANTING.includes(name) ? targetOf(this.input) : undefined },
      false,
    )
  }

  private async log(end: Pick<AuditRecord, 'outcome' | 'code' | 'purpose' | 'target'>, now: boolean): Promise<void> {
    const { principal, traceId } = this.context
    const records = (this.scopes.size > 0 ? [...this.scopes] : [this.ownScope()]).map((scope) => ({
      at: new Date().toISOString(),
      principal: principal.id,
      operation: this.operation.name,
      action: this.onlyLooks() ? 'read' : this.operation.effect,
      ...end,
      scope,
      ids: [...this.ids].slice(0, IDS_KEPT),
      count: this.ids.size,
      key: principal.via?.key,
      address: principal.via?.address,
      trace: traceId,
    }))
    // The operation has happened, whatever becomes of its record, which the store keeps and tries again.
    await this.bus.request('store.log', { records, now }).catch(() => {})
  }

  /** A dry run changes nothing, and nor does `configure` when it is given no setting. */
  private onlyLooks(): boolean {
    const { scope: _, requestId: __, ...rest } = this.input
    const isEmpty = Object.values(rest).every((value) => value === undefined)
    return Boolean(rest.dryRun) || (this.operation.name === 'configure' && isEmpty)
  }

  /** What names no scope is filed where its caller belongs. A missing id is not, or that would tell it from a hidden one. */
  private ownScope(): string {
    const [only, other] = this.context.principal.grants ?? []
    return only && !other && this.input.id === undefined ? only.scope : EVERYWHERE
  }
}

/** The memory that an output is, or else those that it lists or holds. */
function idsIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return []
  const { id, memory = id, ids } = value as Fields
  if (typeof memory === 'string') return [memory]
  if (Array.isArray(ids)) return ids
  return Object.entries(value).flatMap(([name, held]) => (UNSERVED.includes(name) ? [] : idsIn(held)))
}

function targetOf({ id, principal, holder, subject, team, member, role }: Fields): string {
  const words = [id && `key:${id}`, principal, holder, subject, team && `team:${team}`, member, role]
  return [...new Set(words.filter(Boolean))].join(' ')
}
