import { CairnError, createBus } from '@cairn/core'
import { onTestFinished } from 'vitest'
import { createHttpHandler } from './handler.js'

export const principal = { id: 'user:ana', grants: [{ scope: 'acme', role: 'writer' }], via: { key: 'key-id' } }
export const rateLimit = { limit: 600, remaining: 599, reset: 42 }

/** A handler on a bare bus, which lets in the key `good`. */
export function handlerOnBus(options = {}) {
  const bus = createBus()
  const [log, credentials] = [[], []]
  const handler = createHttpHandler(bus, {
    async authenticate(given) {
      credentials.push(given)
      if (given.bearer === 'good') return { principal, rateLimit }
      throw new CairnError('UNAUTHENTICATED', 'No.', 'Get a key.')
    },
    log: (record) => log.push(record),
    ...options,
  })
  onTestFinished(() => handler.close({ graceMs: 0 }))

  const call = (path, { headers, connection, ...init } = {}) =>
    handler.fetch(
      new Request(`http://cairn.test${path}`, {
        duplex: 'half',
        ...init,
        headers: { authorization: 'Bearer good', ...headers },
      }),
      connection,
    )
  const post = (name, input = {}, headers = {}) =>
    call(`/v1/${name}`, { method: 'POST', body: JSON.stringify(input), headers })
  return { bus, handler, log, credentials, call, post }
}

export async function outcome(answer) {
  const response = await answer
  const { error } = await response.json()
  return `${response.status} ${error?.code ?? 'OK'}`
}
