import {
  audienceKey,
  audienceOf,
  type Call,
  holds,
  type Middleware,
  type Output,
  originOf,
  type Parsed,
} from '@cairn/core/internal'
import { type Held, lookUp } from '../records.js'
import { fire } from './intentions.js'
import type { ThreadFields } from './thread.js'
import { broughtUp, intentionsIn } from './topics.js'

/**
 * Fires the intentions whose topic comes up in captured turns. It does so before the write returns: a caller who gets
 * no answer sends the turns again, so none is missed, and a write that fires nothing costs one query and no job.
 */
export const listen: Middleware = async ({ name, input }, next, call) => {
  if ((name !== 'capture' && name !== 'updateSession') || !input.turns?.length) return next()
  const { scope, turns } = input
  const [output, waiting] = await Promise.all([next(), intentionsIn(call, scope, { stage: 'waiting', topic: [] })])
  const ids = name === 'capture' ? (output as Output<'capture'>).ids : (output as Output<'updateSession'>).turns
  const own = waiting.filter((intention) => holds(call.context.principal, 'writer', intention.scope))
  await hear(call, { scope, turns }, ids, own)
  return output
}

async function hear(
  call: Call,
  { scope, turns }: Pick<Parsed<'capture'>, 'scope' | 'turns'>,
  ids: string[],
  intentions: Held<ThreadFields>[],
): Promise<void> {
  const texts = turns.map(({ text }) => text)
  for (const [intention, places] of await broughtUp(call, scope, intentions, texts)) {
    const mentions = await lookUp(
      call,
      scope,
      places.flatMap((place) => ids[place] ?? []),
    )
    const counts = mentions.some(
      (turn) =>
        // An assistant that says "I will remind you about billing" has not brought it up, nor has an old transcript.
        originOf(turn) === 'user' &&
        turn.at >= intention.recordedAt &&
        // Its firing would tell others what a private turn was about.
        audienceKey(audienceOf(intention, turn)) === audienceKey(intention),
    )
    if (counts) await fire(call, intention, 'Its topic came up.')
  }
}
