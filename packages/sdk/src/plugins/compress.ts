import { isEvidence } from '@cairn/core/internal'
import { screenTurn } from '@cairn/governance/internal/text'
import { keySentences } from './key-sentences.js'
import type { NamedPlugin } from './plugin.js'

export interface CompressOptions {
  /** The kinds of claim to shorten. Default: `note` and `observation`. */
  kinds?: string[]
  /** A longer text is cut down to this many characters. Default: 1,200. */
  maxLength?: number
}

/**
 * Shortens a long note to its most telling sentences, word for word and in order. The rest is not stored. It leaves
 * alone evidence, which is the record of what was said, and whatever is pinned or holds a block of code.
 */
export function compress({ kinds = ['note', 'observation'], maxLength = 1200 }: CompressOptions = {}): NamedPlugin {
  return {
    name: 'compress',
    // After the plugins that judge a text, which should see all of it.
    order: 100,
    fail: 'open',
    install: (bus) =>
      bus.use(({ name, input }, next) => {
        if (name !== 'remember' || !kinds.includes(input.kind) || isEvidence(input) || input.pinned) return next()
        if (input.text.length <= maxLength || input.text.includes('```')) return next()
        // Screened first: without the sentence that opens a <private> part, the rest of that part would be stored.
        const text = keySentences(screenTurn(input.text) ?? '', maxLength)
        if (text === '') return next()
        return next({ ...input, text, metadata: { ...input.metadata, compressedFrom: input.text.length } })
      }),
  }
}
