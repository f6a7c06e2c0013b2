import { DAY_MS, type Memory } from '@cairn/core/internal'
import { z } from 'zod'
import { duplicatesAmong, likenessOf } from '../duplicates.js'
import { groupBy } from '../holdings.js'
import { clustersOf } from './clusters.js'
import { earlier, inPlaceOf, isReplaceable, keyFor, type Material, type Proposal } from './proposal.js'

const MOST_MEMBERS = 100
/** A model is not paid to read the same cluster again within this time. */
const REST_MS = 180 * DAY_MS

const INSTRUCTION =
  'These numbered claims are on one topic. Find the groups in which every claim says the same thing in other words, ' +
  'and write for each one claim that keeps all their detail, in their language, and adds nothing. Claims that differ ' +
  'in a person, number, date or negation are not the same. Usually there is no such group.'

const reply = z.object({ groups: z.array(z.object({ claims: z.array(z.int()), text: z.string().max(4000) })) })

/** Rules find the same wording, and keep the fullest. A model also finds the same meaning. */
export async function* merges(material: Material, busy: Set<string>): AsyncIterable<Proposal> {
  const { bus, scope, settings, writer } = material
  const isFree = (claim: Memory): boolean =>
    !busy.has(claim.id) && isReplaceable(claim) && settings.kinds[claim.kind]?.merge === true

  for (const group of await duplicatesAmong(bus, material.claims.filter(isFree))) {
    yield* mergeOf(material, group.slice(0, MOST_MEMBERS))
  }
  if (!(await writer.isAvailable(scope))) return
  for (const alike of groupBy(material.claims.filter(isFree), likenessOf)) {
    for (const cluster of await clustersOf(material, alike)) yield* paraphrases(material, cluster)
  }
}

async function* paraphrases(material: Material, cluster: Memory[]): AsyncIterable<Proposal> {
  const { bus, tenant, writer, dryRun } = material
  const chain = (await bus.request('store.lookup', { tenant })).tenant?.chain
  const [name, key] = ['consolidated', keyFor('merge', cluster)]
  if ((await bus.request('store.marks', { chain, name, prefix: key })).length > 0) return
  const answer = await writer.ask(INSTRUCTION, cluster, reply)
  if (!answer) return

  const free = new Set(cluster)
  for (const { claims, text } of answer.groups) {
    const members = [...new Set(claims)].map((number) => cluster[number - 1])
    if (members.length < 2 || !text.trim() || !members.every((member) => member !== undefined)) continue
    if (members.every((member) => free.delete(member))) yield* mergeOf(material, members, text.trim())
  }
  const expiresAt = new Date(Date.now() + REST_MS).toISOString()
  if (!dryRun) await bus.request('store.mark', { chain, name, key, value: true, expiresAt })
}

async function* mergeOf(material: Material, members: Memory[], text?: string): AsyncIterable<Proposal> {
  const key = keyFor('merge', members)
  if (!(await earlier(material, key, members[0] as Memory))) yield { ...inPlaceOf(members, key), ...(text && { text }) }
}
