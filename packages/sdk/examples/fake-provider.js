// A stand-in for the OpenAI and Anthropic APIs, on loopback, so that the examples and tests need no key.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { formats } from './fake-replies.js'

/**
 * Gives each call the next reply of `script`: `{ text, call: { name, input }, stall }`, where `stall` leaves a stream
 * open after its text, or a function that answers by itself. With none left, it repeats the memories that it was sent.
 */
export async function startFakeProvider(script = []) {
  const requests = []
  const server = createServer(async (request, response) => {
    const bytes = await buffer(request)
    const { method, url, headers } = request
    const seen = { method, url, headers, bytes, text: bytes.toString() }
    const number = requests.push(seen)
    const next = script.shift() ?? { text: recite(seen.text) }
    if (typeof next === 'function') return next(response, seen)

    seen.body = JSON.parse(seen.text)
    const format = formats[/(\w+)(\?|$)/.exec(url)[1]]
    const reply = { text: '', ...next, id: `reply_${number}`, callId: `call_${number}` }
    response.setHeader('x-request-id', reply.id).setHeader('request-id', reply.id)
    response.setHeader('content-type', seen.body.stream ? 'text/event-stream' : 'application/json')
    if (!seen.body.stream) return response.end(JSON.stringify(format.whole(reply)))

    const { opening, closing } = format.events(reply, reply.text.match(/\s*\S+/g) ?? [])
    for (const event of reply.stall ? opening : [...opening, ...closing]) {
      const name = event.type ? `event: ${event.type}\n` : ''
      response.write(`${name}data: ${typeof event === 'string' ? event : JSON.stringify(event)}\n\n`)
    }
    if (!reply.stall) response.end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}`
  return { url, script, requests, close: () => server.close().closeAllConnections() }
}

function recite(request) {
  const memories = [...request.matchAll(/\\n\[\w+\] [^:]+: (.*?)(?=\\n)/g)].map(([, text]) => text)
  return memories.length > 0 ? `I remember: ${memories.join(' / ')}` : 'Noted.'
}
