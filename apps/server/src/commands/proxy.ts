import { once } from 'node:events'
import type { Command } from 'commander'
import { addCommand } from '../help.js'
import { connectTo } from '../open.js'
import { defaultScope } from '../project/project.js'
import { upstreamOf } from '../proxy/upstream.js'
import { interruption, print, urlOf } from '../session.js'
import { writeError } from '../terminal/write-error.js'
import { count } from '../views/layout.js'
import { whenNeeded } from '../when-needed.js'
import { between } from './flags.js'

interface Flags {
  upstream: URL
  port: number
  scope?: string
  stubToolResults?: boolean
  stubKeep: number
  stubStep: number
}

export function addProxy(program: Command): void {
  const summary = 'Give memory to a client of the Anthropic or OpenAI API, through its base URL'
  const command = addCommand(program, 'proxy', summary, 'cairn proxy --upstream anthropic --scope ana')
    .requiredOption('--upstream <provider>', 'anthropic, openai, or the URL of a server that speaks as one', upstreamOf)
    .option('--port <number>', 'On 127.0.0.1; 0 for any that is free', between(0, 65_535), 7411)
    .option('--scope <value>', "Whose memory it is (default: this repository's, else default)")
    .option('--max-tokens <number>', 'The most context to add to one message (default: 1000)', between(1, 100_000))
    .option(
      '--min-score <number>',
      'Leave out memories that score less, from 0 to 1 (default: 0.15)',
      between(0, 1, 'number'),
    )
    .option('--timeout-ms <number>', 'How long a call waits for memory (default: 5000)', between(1, 3_600_000))
    .option('--no-recall', 'Add no context')
    .option('--no-capture', 'Record no turns')
    .option('--stub-tool-results', 'Replace old tool results of over 500 tokens with a stub that can be recalled')
    .option('--stub-keep <rounds>', 'The latest rounds of tool results, which stay whole', between(1, 1000), 4)
    .option('--stub-step <rounds>', 'How many rounds are replaced at a time', between(1, 1000), 8)

  command.action(async ({ upstream, port, stubToolResults, stubKeep, stubStep, ...options }: Flags) => {
    const interrupted = once(interruption(), 'abort')
    const { startProxy } = await import('../proxy/proxy.js')
    const memory = whenNeeded(() => connectTo(urlOf(command), { worker: true }))
    const proxy = await startProxy(memory, {
      ...options,
      scope: options.scope ?? defaultScope(),
      upstream,
      port,
      stubs: stubToolResults ? { keep: stubKeep, step: stubStep } : undefined,
      onError: writeError,
      onSaving: ({ results, tokens }) =>
        console.error(`Stubs for ${count(results, 'tool result', 'tool results')} saved ${tokens} tokens.`),
    })
    const { url } = proxy
    print(command, { url }, () => `Relaying to ${upstream.origin}. Ctrl-C stops.\n${baseUrls(url)}`)

    await interrupted
    const { calls, tokensSaved } = await proxy.close()
    await memory.close()
    console.error(
      `Relayed ${count(calls, 'call', 'calls')}${stubToolResults ? `, and saved ${tokensSaved} tokens` : ''}.`,
    )
  })
}

function baseUrls(url: string): string {
  return `Give your client one of:\n  ANTHROPIC_BASE_URL=${url}\n  OPENAI_BASE_URL=${url}/v1`
}
