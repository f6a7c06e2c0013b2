import { CairnError, clean, type Filter, filterOf, type Middleware, type Step } from '@cairn/core/internal'
import { hasPublicText, withoutPrivate } from './private.js'
import { redact, redactField, redactName } from './secrets/redact.js'

const SCOPE_FIELDS = ['scope', 'from', 'to']
/** Fields that tell one thing from another, and must still do so once redacted. */
const NAME_FIELDS = new Set(['key', 'session', 'requestId'])

/** Redacts the whole input of whatever operation writes, so that a new operation or field cannot forget to. */
export const screen: Middleware = async ({ name, operation, input }, next) => {
  if (name === 'ledger.apply') return next({ ...input, steps: input.steps.map(screenStep) })
  if (name === 'governance.vet') return next(screenWhole(input))
  if (!operation || operation.verbatim) return next()
  const fields = input as Record<string, unknown>
  // Filters are compared with what was stored, so they get the same treatment.
  if (operation.effect === 'read') return next({ ...fields, ...redactObject(filterOf(fields as Filter)) })
  return next(screenWhole(fields))
}

function screenWhole(fields: Record<string, unknown>): object {
  refuseSecretScopes(fields)
  refusePrivate(fields)
  return redactObject(fields)
}

/** A step's text may come from a file or a model, and so has not been cleaned as an operation's input has. */
function screenStep(step: Step): object {
  if (!('record' in step)) return redactObject(clean(step) as object)
  refuseSecretScopes(step.record)
  // An attachment's base64 is no text, and a chance match would damage it.
  const { data, ...record } = step.record
  const screened = redactObject(clean({ ...step, record }) as object) as { record: object }
  return data === undefined ? screened : { ...screened, record: { ...screened.record, data } }
}

function redactObject(fields: object): object {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [redactName(withoutPrivate(name)), redactValue(name, value)]),
  )
}

function redactValue(field: string, value: unknown): unknown {
  if (typeof value === 'string') {
    const text = withoutPrivate(value)
    return NAME_FIELDS.has(field) ? redactName(text) : redactField(field, text)
  }
  if (Array.isArray(value)) return value.map((item) => redactValue(field, item))
  return typeof value === 'object' && value !== null ? redactObject(value) : value
}

/** Redacting a scope would send the write somewhere else, perhaps to where another user's went. */
function refuseSecretScopes(fields: Record<string, unknown>): void {
  for (const field of SCOPE_FIELDS) {
    const value = fields[field]
    if (typeof value !== 'string' || redact(withoutPrivate(value)) === value) continue
    const hint = 'Name the scope after a user or a project, not after a credential. Nothing was written.'
    throw new CairnError('INVALID_SCOPE', `The field ${field} holds what looks like a secret.`, hint)
  }
}

/** A claim with nothing left is no claim, and two names that lost their private parts could become one. */
function refusePrivate(fields: Record<string, unknown>): void {
  if (typeof fields.text === 'string' && /\S/.test(fields.text) && !hasPublicText(fields.text)) {
    const hint = 'What stands in <private> tags is never stored. Put what may be kept outside them.'
    throw new CairnError('INVALID_INPUT', 'All of the text is private, so nothing was written.', hint)
  }
  const turns: Record<string, unknown>[] = Array.isArray(fields.turns) ? fields.turns : []
  for (const field of NAME_FIELDS) {
    const names = [fields, ...turns].map((holder) => holder?.[field])
    if (!names.some((name) => typeof name === 'string' && withoutPrivate(name) !== name)) continue
    const hint = 'A name is stored whole. Choose one with no private part. Nothing was written.'
    throw new CairnError('INVALID_INPUT', `The field ${field} holds private text.`, hint)
  }
}
