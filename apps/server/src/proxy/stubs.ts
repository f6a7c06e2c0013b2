import { CairnError } from '@cairn/core/internal/errors'
import {
  digest,
  type Edit,
  type MemoryLink,
  recordable,
  type Settings,
  TOOL_RESULT_KEY,
  type ToolResult,
  type Transcript,
  within,
} from '@cairn/sdk/internal/exchange'
import { LRUCache } from 'lru-cache'

/** In rounds. A round is the tool results that answer one message of the model. */
export interface StubPlan {
  keep: number
  step: number
}

export interface Saving {
  results: number
  tokens: number
}

interface Stub {
  text: string
  saved: number
}

const LARGE_TOKENS = 500
const PREVIEW_LENGTH = 160
/** The time to count an unbroken run, such as base64, grows with its square. */
const SLICE_LENGTH = 2000
const SESSION = 'tool-results'

/**
 * The results that are old enough to replace. Their number grows only every `step` rounds, since each time that it
 * does, the provider must read the prompt again from the first new stub on.
 */
function oldResults({ messages }: Transcript, { keep, step }: StubPlan): ToolResult[] {
  const rounds: ToolResult[][] = []
  let round: ToolResult[] = []
  for (const message of messages) {
    if (message.role === 'assistant') round = []
    else if (message.role === 'tool' && round.push(message) === 1) rounds.push(round)
  }
  return rounds.slice(0, Math.floor(Math.max(0, rounds.length - keep) / step) * step).flat()
}

/** Keeps large tool results in memory, and makes what stands in for them. A stub is the same after a restart. */
export class Stubs {
  /** False for a result that stays whole. */
  private readonly made = new LRUCache<string, Stub | false>({ max: 20_000 })

  constructor(
    private readonly memory: MemoryLink,
    private readonly settings: Settings,
    private readonly plan: StubPlan,
  ) {}

  /** A result is replaced only once it is safely stored. */
  async replace(transcript: Transcript, secrets: string[]): Promise<{ edits: Edit[]; saving: Saving }> {
    const { timeoutMs, onError } = this.settings
    const large = oldResults(transcript, this.plan).flatMap(({ call, text = '', path }) =>
      Buffer.byteLength(text) > LARGE_TOKENS ? { text, path, key: TOOL_RESULT_KEY + digest(call, text) } : [],
    )
    const work = large.filter(({ key }) => !this.made.has(key)).map(({ key, text }) => this.make(key, text, secrets))
    await within(timeoutMs, () => Promise.all(work)).catch(onError)

    const edits: Edit[] = []
    let tokens = 0
    for (const { key, path } of large) {
      const stub = this.made.get(key)
      if (!stub) continue
      edits.push({ path, value: stub.text })
      tokens += stub.saved
    }
    return { edits, saving: { results: edits.length, tokens } }
  }

  private async make(key: string, whole: string, secrets: string[]): Promise<void> {
    const text = recordable(whole, secrets)
    // What may not be stored could not be recalled either.
    if ((await countTokens(text)) <= LARGE_TOKENS) return void this.made.set(key, false)
    try {
      const turns = [{ speaker: 'tool', text, key, tags: ['tool-result'] }]
      const { ids } = await this.memory.request('capture', { scope: this.settings.scope, session: SESSION, turns })
      const tokens = await countTokens(whole)
      const stub = stubOf(String(ids[0]), text, tokens)
      this.made.set(key, { text: stub, saved: tokens - (await countTokens(stub)) })
    } catch (cause) {
      const error = CairnError.from(cause)
      if (error.code === 'LIMIT_EXCEEDED' || error.code === 'KEY_CONFLICT') this.made.set(key, false)
      this.settings.onError(error)
    }
  }
}

function stubOf(id: string, text: string, tokens: number): string {
  const preview = JSON.stringify(text.trimStart().slice(0, PREVIEW_LENGTH).toWellFormed())
  const way = `Cairn's get tool, or the command \`cairn get ${id}\`, returns it`
  return `[This result of ${tokens} tokens is kept as memory ${id}. ${way}. It began: ${preview}]`
}

/** In o200k_base, which is near enough for any provider. */
async function countTokens(text: string): Promise<number> {
  const tokenizer = await import('gpt-tokenizer/encoding/o200k_base')
  let tokens = 0
  for (let start = 0; start < text.length; start += SLICE_LENGTH) {
    tokens += tokenizer.countTokens(text.slice(start, start + SLICE_LENGTH), { disallowedSpecial: new Set() })
  }
  return tokens
}
