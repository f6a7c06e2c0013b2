import { CairnError, type Middleware, type Output } from '@cairn/core'
import { withoutInjected } from './injected.js'
import { hasPublicText, withoutPrivate } from './private.js'

/** Takes Cairn's own context out of captured turns. A turn with nothing left to store is skipped, and gets no id. */
export const screenTurns: Middleware = async ({ name, input }, next) => {
  if ((name !== 'capture' && name !== 'updateSession') || !input.turns) return next()
  const kept = [...input.turns.entries()].filter(([, { text }]) => hasPublicText(withoutInjected(text)))
  const turns = kept.map(([, turn]) => ({ ...turn, text: withoutInjected(withoutPrivate(turn.text)) }))
  const dropped = input.turns.length - turns.length
  if (dropped === 0 || name !== 'capture') return next({ ...input, turns })
  try {
    const output = (await next({ ...input, turns })) as Output<'capture'>
    return { ...output, skipped: output.skipped + dropped }
  } catch (error) {
    throw renumbered(error, (index) => kept[index]?.[0] ?? index)
  }
}

/** An error points to turns by their place, which must be their place in what the caller sent. */
function renumbered(error: unknown, placeOf: (index: number) => number): unknown {
  if (!(error instanceof CairnError) || !Array.isArray(error.details?.turns)) return error
  return CairnError.fromJSON({
    ...error.toJSON(),
    message: error.message.replace(/(?<=turns\[)\d+/g, (index) => String(placeOf(Number(index)))),
    details: { ...error.details, turns: error.details.turns.map(placeOf) },
  })
}
