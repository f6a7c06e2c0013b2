import { type Call, type Memory, type Middleware, type Output, type Policy, parseSelector } from '@cairn/core/internal'
import { changeAsRead } from '../change.js'
import { type Region, regionOf } from '../regions.js'
import { hidden, typesIn } from './fields.js'

type Marks = Pick<Memory, 'tags' | 'masked'>

/** Redacting and refusing reach only new writes, so they also mask what was stored before. */
export function masks({ personalData }: Policy): boolean {
  return personalData !== 'off' && personalData !== 'flag'
}

/** The fields that a memory gains for the personal data in it, if it has any. */
export function marksOn(memory: Marks, policy: Policy): Marks {
  const found = policy.personalData === 'off' ? [] : typesIn(memory, policy.personalTypes)
  if (found.length === 0) return {}
  const tags = [...new Set([...(memory.tags ?? []), ...found.map((type) => `personal:${type}`)])]
  return { tags, ...(masks(policy) && { masked: policy.personalTypes }) }
}

/** Brings the marks of what is stored in line with its scope's policy. */
export async function markPersonalData(call: Call, region: Region): Promise<void> {
  for await (const page of await call.request('store.scan', { scope: region.selector })) {
    const changes = page.map(({ memory }) => {
      const { tags = memory.tags, masked } = marksOn(memory, region.settingsOf(memory.scope))
      if (tags?.length === memory.tags?.length && masked?.join() === memory.masked?.join()) return undefined
      return changeAsRead(call, memory, { set: { tags, masked: masked ?? null }, rule: 'personal-data' })
    })
    await Promise.all(changes)
  }
}

/** A policy holds for what is there already, from the moment that it is set or that memories are moved under it. */
export const markOnChange: Middleware = async ({ name, input }, next, call) => {
  const isPolicy = name === 'configure' && (input.personalData ?? input.personalTypes) !== undefined
  if (!isPolicy && name !== 'move') return next()
  const output = await next()
  const selector =
    name === 'move' ? input.to + (parseSelector(input.from).subtree ? '/**' : '') : `${Object(input).scope}/**`
  const region = await regionOf(call, selector)
  if (region && (isPolicy || (output as Output<'move'>).count > 0)) await markPersonalData(call, region)
  return output
}

/** What is masked is in no term and no vector, so that no search can tell whether a guess at it is right. */
export const indexMasked: Middleware = ({ name, input }, next) => {
  if (name !== 'retrieval.terms' && name !== 'retrieval.passages') return next()
  const memories = input.memories.map((memory) => (memory.masked ? hidden(memory, memory.masked, 'masked') : memory))
  return next({ ...input, memories })
}
