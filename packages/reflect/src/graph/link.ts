import {
  CairnError,
  edgesOf,
  findNode,
  foldName,
  getNode,
  isId,
  linkTypes,
  newId,
  type Output,
  type Parsed,
  type Requester,
  type Step,
  tenantOf,
} from '@cairn/core/internal'
import { requireOwn } from './entity.js'

export async function link(bus: Requester, input: Parsed<'link'>): Promise<Output<'link'>> {
  const { scope, type, label, requestId } = input
  const find = (reference: string) => (isId(reference) ? getNode : findNode)(bus, scope, reference)
  const [start, end] = [await find(input.from), await find(input.to)]
  if (start ? start.id === end?.id : foldName(input.from) === foldName(input.to)) {
    throw new CairnError('INVALID_INPUT', 'Both ends of that link are the same.', 'Name two different things.')
  }
  if (start) requireOwn(start, scope)

  const [from, to] = [start?.id ?? newId(), end?.id ?? newId()]
  const made = (id: string, text: string): Step => ({ record: { id, scope, kind: 'entity', text } })
  const steps = [
    ...(start ? [] : [made(from, input.from)]),
    ...(end ? [] : [made(to, input.to)]),
    { change: from, link: [{ type, to, label }] },
  ]
  const { ids } = await bus.request('ledger.apply', { tenant: tenantOf(scope), steps, requestId })
  return { from: String(ids.at(-1)), to: end?.id ?? String(ids.at(-2)), type, ...(label && { label }) }
}

/** Cairn's own links, to a claim's sources and entities, say what it rests on and is about, and so they stay. */
export async function unlink(bus: Requester, input: Parsed<'unlink'>): Promise<Output<'unlink'>> {
  const { scope, requestId } = input
  const start = requireOwn(await getNode(bus, scope, input.from), scope)
  // By its id, the other end may well be in the trash.
  const end = isId(input.to) ? input.to : (await getNode(bus, scope, input.to)).id
  const types: readonly string[] = input.type ? [input.type] : linkTypes
  const removed = edgesOf(start).filter(({ to, type }) => to === end && types.includes(type))
  const steps = [{ change: start.id, unlink: types.map((type) => ({ type, to: end })) }]
  await bus.request('ledger.apply', { tenant: tenantOf(scope), steps, requestId })
  return { removed }
}
