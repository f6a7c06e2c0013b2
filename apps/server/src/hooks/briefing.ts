import type { Input, Memory, Requester } from '@cairn/core'
import { evidenceKinds, structuralKinds } from '@cairn/core/internal/kinds'
import { scopesSeenFrom } from '../project/project.js'
import { isToolTrace, Pack } from './pack.js'

// With its dates, a briefing stays under the 10,000 characters past which the client moves it to a file.
const AGENDA = { size: 1300, limit: 2500, leads: true }
const CLAIMS = { size: 600, limit: 5000 }
const TURNS = { size: 400, limit: 7000 }
const LAST_TURNS = 10
const CANDIDATES = 200
const USUAL_IMPORTANCE = 0.5

/** The agenda, what is known of the project and of the user with pinned and important first, and the last turns. */
export async function briefing(memory: Requester, scope: string, isNew: (memory: Memory) => boolean): Promise<Pack> {
  const list = async (input: Input<'list'>) => (await memory.request('list', { ...input, limit: CANDIDATES })).items
  const claimsIn = async (scope: string) => {
    const { byKind } = await memory.request('stats', { scope })
    const kind = Object.keys(byKind).filter((each) => !evidenceKinds.includes(each) && !structuralKinds.includes(each))
    return [...(await list({ scope, pinned: true })), ...(kind.length > 0 ? await list({ scope, kind }) : [])]
  }
  const [agenda, turns, ...claims] = await Promise.all([
    memory.request('agenda', { scope }),
    list({ scope, kind: 'turn' }),
    ...scopesSeenFrom(scope).map(claimsIn),
  ])

  const pack = new Pack()
  for (const item of agenda.items.filter(isNew)) pack.add(item, AGENDA)
  const weight = ({ pinned, importance = USUAL_IMPORTANCE }: Memory) => (pinned ? 2 : 0) + importance
  // Of equal weight, the scopes take turns, so that a busy project does not crowd out the user's preferences.
  const ranked = claims
    .flatMap((each) => each.filter(isNew).map((claim, place) => ({ claim, place })))
    .sort((a, b) => weight(b.claim) - weight(a.claim) || a.place - b.place)
  for (const { claim } of ranked) pack.add(claim, CLAIMS)

  const said = turns.filter((turn) => !isToolTrace(turn)).sort((a, b) => Date.parse(b.at) - Date.parse(a.at))
  for (const turn of said.filter(isNew).slice(0, LAST_TURNS)) pack.add(turn, TURNS)
  return pack
}
