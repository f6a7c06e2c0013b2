import type { Input, Output, Principal, Requester } from '@cairn/core'
import type { Exchange } from './exchange.js'
import type { Gate } from './gate.js'
import { HEARTBEAT, HEARTBEAT_MS, message, streamOf } from './sse.js'

/** The operation `events`, asked again and again. The cursor is the client's, so any replica can take it up. */
export async function streamEvents(
  memory: Requester,
  gate: Gate,
  exchange: Exchange,
  input: Input<'events'>,
  admitted: Principal,
): Promise<Response> {
  const { signal, traceId, request } = exchange
  const ask = (principal: Principal, cursor: string | undefined, wait: number): Promise<Output<'events'>> =>
    memory.request('events', { ...input, cursor, wait }, { principal, signal, traceId })

  async function* messages(first: Output<'events'>): AsyncGenerator<string> {
    let [{ cursor }, principal] = [first, admitted]
    yield messagesOf(first) || message('cursor', {}, cursor)
    for (;;) {
      const page = await ask(principal, cursor, HEARTBEAT_MS / 1000)
      // Checked after the wait and before the news, so that nothing stored since a revocation goes out.
      const before = principal
      principal = await gate.readmit(exchange)
      if (JSON.stringify(principal.grants) !== JSON.stringify(before.grants)) continue
      yield messagesOf(page) || (page.cursor === cursor ? HEARTBEAT : message('cursor', {}, page.cursor))
      cursor = page.cursor
    }
  }

  // A browser reconnects to the URL that it began with, and the header is the later of the two.
  return streamOf(exchange, messages(await ask(admitted, request.headers.get('last-event-id') || input.cursor, 0)))
}

/** Only the last message of a page has an id: to resume from there skips none of it. */
function messagesOf({ items, cursor }: Output<'events'>): string {
  return items.map((item, index) => message('stored', item, index === items.length - 1 ? cursor : undefined)).join('')
}
