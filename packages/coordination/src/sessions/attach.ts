import { isUtf8 } from 'node:buffer'
import { createHash } from 'node:crypto'
import {
  audienceKey,
  audienceOf,
  CairnError,
  enforceLimit,
  keyIdentity,
  type Limits,
  newId,
  type Output,
  type Parsed,
  type Requester,
  tenantOf,
} from '@cairn/core/internal'
import { commit } from '../commit.js'
import { held, unless } from '../records.js'

type Fields = Omit<Output<'attach'>, 'id'>

export async function attach(bus: Requester, input: Parsed<'attach'>, limits: Limits): Promise<Output<'attach'>> {
  const { id, name, mediaType, requestId } = input
  const given = Buffer.from(input.data, 'base64')
  enforceLimit(limits, 'attachmentBytes', 'The attachment', given.length)
  const memory = await bus.request('get', { id })
  if (memory.kind === 'attachment') {
    throw new CairnError(
      'INVALID_INPUT',
      `Memory ${id} is an attachment itself.`,
      'Attach it to what that is attached to.',
    )
  }
  const { scope } = memory
  const content = await screened(bus, given)
  const metadata = { sha256: createHash('sha256').update(content).digest('hex'), bytes: content.length, mediaType }
  // Those who may see different things share no copy, or one could learn that the other has the file.
  const filed = {
    scope,
    kind: 'attachment',
    key: metadata.sha256 + audienceKey(memory),
    text: mediaType,
    ...audienceOf(memory),
  }

  const [attachment = ''] = await commit(bus, { scope, name: 'attach', requestId }, async () => {
    const { memories } = await bus.request('store.lookup', {
      tenant: tenantOf(scope),
      keys: [String(keyIdentity(filed))],
    })
    const copy = memories.find(({ status }) => status === 'active')
    const to = copy?.id ?? newId()
    const record = { ...filed, id: to, metadata, data: content.toString('base64') }
    const link = [{ type: 'attachment', to, label: name }]
    return { steps: [copy ? { change: to } : { record, expectNew: true }, { change: id, link }] }
  })
  return { id: attachment, ...held<Fields>(await bus.request('get', { id: attachment })).metadata }
}

/** A file of text loses its secrets, as any text does. */
async function screened(bus: Requester, content: Buffer): Promise<Buffer> {
  if (!isUtf8(content)) return content
  const [text] =
    (await bus.request('governance.screen', { texts: [content.toString()] }).catch(unless('NO_HANDLER'))) ?? []
  return text === undefined ? content : Buffer.from(text)
}
