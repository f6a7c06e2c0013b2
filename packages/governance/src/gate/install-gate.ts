import {
  type Bus,
  CairnError,
  type Call,
  type Input,
  isInstruction,
  type Memory,
  type Origin,
  tenantOf,
} from '@cairn/core/internal'
import { expire } from './expire.js'
import { originOfDerived } from './origin.js'
import { policyReader } from './policies.js'
import { askReviewer, type ReviewPrompts } from './reviewer.js'
import { suspicionOf } from './suspicion.js'

type Claim = Input<'governance.gate'>

/** The rule that lets in the claims of each origin, where the policy says that one does. */
const RULES: Record<Origin, string> = {
  stated: 'stated-by-caller',
  proposed: 'proposals-trusted',
  user: 'quotes-user',
  assistant: 'quotes-assistant',
  tool: 'quotes-tool',
  document: 'quotes-document',
}

/** Handles the gate that every claim passes, and the expiry of those that it holds. */
export function installGate(bus: Bus, prompts: ReviewPrompts = {}): void {
  const policyOf = policyReader(bus)

  bus.handle('governance.expire', expire)
  bus.handle('governance.suspect', ({ values }) => values.map(suspicionOf))
  bus.handle('governance.gate', async (claim, call) => {
    const { text, title, tags, metadata, subject, predicate, object, speaker, quotes } = claim
    const suspect = suspicionOf([text, title, tags, metadata, subject, predicate, object, speaker, quotes])
    // Whatever the policy, only a person lets these in: a model that reviewed them would be their first target.
    if (suspect) return { status: 'candidate', ...suspect }
    if (isInstruction(claim)) {
      return { status: 'candidate', rule: 'is-instruction', reason: 'Agents will follow it, once a person approves.' }
    }
    const { gate } = await policyOf(claim.scope)
    const quoted = claim.trust !== 'stated' && claim.quotes ? await sourcesOf(call, claim) : undefined
    const origin = claim.trust === 'stated' ? 'stated' : originOfDerived(claim, quoted ?? [])
    if (gate[origin] === 'rule') return { status: 'active', rule: RULES[origin] }
    if (gate[origin] !== 'model') return { status: 'candidate', rule: 'held-for-review' }
    try {
      return await askReviewer(call, claim, quoted ?? (await sourcesOf(call, claim)), prompts)
    } catch (cause) {
      if (call.context.signal?.aborted) throw cause
      const error = CairnError.from(cause)
      bus.report(error)
      return { status: 'candidate', rule: 'reviewer-failed', reason: `The reviewer failed with ${error.code}.` }
    }
  })
}

async function sourcesOf(call: Call, { scope, sources: ids = [] }: Claim): Promise<Memory[]> {
  return ids.length === 0 ? [] : (await call.request('store.lookup', { tenant: tenantOf(scope), ids })).memories
}
