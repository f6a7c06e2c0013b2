import {
  CairnError,
  isEvidence,
  keyIdentity,
  type Memory,
  notFound,
  type Output,
  type Parsed,
  parseSelector,
  type Requester,
  tenantOf,
} from '@cairn/core'
import { versionsOf } from '../history.js'
import type { Write, Written } from './command.js'

/** Appends an entry for each memory, on which the store destroys the bodies of its earlier ones. */
export async function erase(
  bus: Requester,
  { dryRun, reason, requestId, ...target }: Parsed<'erase'>,
  write: (command: Write) => Promise<Written>,
): Promise<Output<'erase'>> {
  const doomed = await memoriesOf(bus, target)
  const scope = String(doomed[0]?.scope)
  const ids = doomed.map(({ id }) => id)
  if (dryRun) return { erased: false, count: ids.length, ids }

  // Evidence leaves a fingerprint, so that importing its source again does not bring it back.
  const keyed = doomed.filter((memory) => isEvidence(memory) && memory.key !== undefined)
  const { tenant } = await bus.request('store.lookup', { tenant: tenantOf(scope) })
  const identities = keyed.map((memory) => String(keyIdentity(memory)))
  const prints = await bus.request('store.fingerprint', { chain: String(tenant?.chain), identities })
  const printOf = new Map(keyed.map(({ id }, index) => [id, prints[index]]))

  const outcome = await write({
    scope,
    requestId,
    needs: { ids },
    decide(state, { by }) {
      const left = ids.filter((id) => state.find(id))
      return {
        changes: left.map((id) => ({ type: 'erased', memory: id, body: { by, reason, identity: printOf.get(id) } })),
        outcome: { ids: left, count: left.length },
      }
    },
  })
  return { erased: true, count: outcome.count, ids: outcome.ids }
}

async function memoriesOf(bus: Requester, { id, scope }: { id?: string; scope?: string }): Promise<Memory[]> {
  if (id !== undefined && scope === undefined) {
    const versions = versionsOf(await bus.request('store.lineage', { id }))
    if (versions.length === 0) throw notFound(id)
    return versions
  }
  if (id !== undefined || scope === undefined) {
    throw new CairnError('INVALID_INPUT', 'Cannot erase: give an id or a scope, and not both.', 'Nothing was erased.')
  }
  const { memories } = await bus.request('store.lookup', {
    tenant: tenantOf(parseSelector(scope).path),
    scopes: [scope],
  })
  if (memories.length > 0) return memories
  const hint = 'List the scopes to see which exist. End a scope with /** to take in those below it.'
  throw new CairnError('NOT_FOUND', `The scope ${scope} holds no memories.`, hint)
}
