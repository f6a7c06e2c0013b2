import { CairnError, type Call, type Memory, type Middleware, type Policy, type Step } from '@cairn/core/internal'
import { policyOf } from '../regions.js'
import { hidden, typesIn } from './fields.js'
import { marksOn } from './marks.js'

type Content = Partial<Pick<Memory, 'key' | 'session' | 'tags'>>
type Capture = Extract<Step, { capture: unknown }>['capture']

/** Holds every write of content to its scope's policy. The policy is read only if there is something to hold to it. */
export const policeWrites: Middleware = async ({ name, input }, next, call) => {
  switch (name) {
    case 'governance.vet':
    case 'remember':
    case 'propose':
      return isClean(input) ? next() : next(policed(input, await policyOf(call, input.scope)))
    case 'capture':
      return isClean(input) ? next() : next(policedTurns(input, await policyOf(call, input.scope)))
    case 'supersede':
    case 'update':
    case 'forget':
    case 'recover':
    case 'review': {
      if (isClean(input)) return next()
      const memory = await call.request('get', { id: input.id })
      const policy = await policyOf(call, memory.scope)
      return next(name === 'supersede' || name === 'update' ? policed(input, policy, memory) : admitted(input, policy))
    }
    case 'ledger.apply': {
      const steps: Step[] = []
      for (const step of input.steps) steps.push(isClean(step) ? step : await policedStep(call, input.tenant, step))
      return next({ ...input, steps })
    }
    default:
      return next()
  }
}

function isClean(value: unknown): boolean {
  return typesIn(value).length === 0
}

async function policedStep(call: Call, tenant: string, step: Step): Promise<Step> {
  if ('capture' in step) return { capture: policedTurns(step.capture, await policyOf(call, step.capture.scope)) }
  if ('record' in step) {
    const { record, ...rest } = step
    const policy = await policyOf(call, record.scope)
    return { ...admitted(rest, lenient(policy)), record: policed(record, step.derived ? lenient(policy) : policy) }
  }
  const [memory] = (await call.request('store.lookup', { tenant, ids: [step.change] })).memories
  // The rest has the reason and the labels of new links, which the ledger keeps too.
  const { set, ...rest } = step
  // Marking a memory repeats its tags, whatever they hold.
  if (!memory || (set && 'masked' in set)) return step
  const policy = lenient(await policyOf(call, memory.scope))
  return { ...admitted(rest, policy), ...(set && { set: policed(set, policy, memory) }) }
}

/** What Cairn draws from older memories has no caller to hear a refusal. */
function lenient(policy: Policy): Policy {
  return policy.personalData === 'refuse' ? { ...policy, personalData: 'redact' } : policy
}

function policedTurns<Given extends Capture>({ turns, ...capture }: Given, policy: Policy): Given {
  admitted(capture, policy)
  const refused = turns.flatMap((turn, index) => (refusedIn(turn, policy).length > 0 ? [index] : []))
  if (refused.length > 0)
    throw refusal(
      refused.flatMap((index) => refusedIn(turns[index] ?? {}, policy)),
      refused,
    )
  return { ...capture, turns: turns.map((turn) => policed(turn, policy)) } as Given
}

/** A memory's fields as they may be stored, with its marks. `before` is the memory that they change or follow. */
function policed<Fields extends object>(fields: Fields, policy: Policy, before?: Memory): Fields {
  const kept = admitted(fields, policy)
  const { tags = before?.tags } = kept as { tags?: string[] | null }
  return { ...kept, ...marksOn({ ...kept, tags: tags ?? undefined }, policy) }
}

function admitted<Fields extends object>(fields: Fields, policy: Policy): Fields {
  const refused = refusedIn(fields, policy)
  if (refused.length > 0) throw refusal(refused)
  return policy.personalData === 'redact' ? hidden(fields, policy.personalTypes, 'redacted') : fields
}

/** A key or a session cannot be redacted: two that differ would become one. */
function refusedIn(fields: Content, { personalData, personalTypes }: Policy): string[] {
  if (personalData === 'refuse') return typesIn(fields, personalTypes)
  return personalData === 'redact' ? typesIn([fields.key, fields.session], personalTypes) : []
}

function refusal(found: string[], turns?: number[]): CairnError {
  const personal = [...new Set(found)]
  const where = turns ? `The text of turns[${turns[0]}]` : 'This'
  return new CairnError(
    'INVALID_INPUT',
    `${where} holds personal data (${personal.join(', ')}), which its scope's policy does not let in.`,
    'Leave it out, of keys and sessions too, or ask an admin about personalData. Nothing was written.',
    { details: { personal, ...(turns && { turns }) } },
  )
}
