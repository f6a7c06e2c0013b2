import { CairnError } from '@cairn/core'
import type { Exchange } from '../exchange.js'
import { bearerIn, type Gate } from '../gate.js'
import type { Routes } from '../routes.js'
import { Files } from './files.js'
import type { Sessions } from './sessions.js'

/** The page, and signing in to it. For all else it calls the operations, as any client does. */
export function dashboardRoutes(folder: string, gate: Gate, sessions: Sessions): Routes {
  const files = new Files(folder)

  /** A session will not do here, or it could renew itself for ever. */
  async function checked(exchange: Exchange, bearer = bearerIn(exchange.request)): Promise<string> {
    if (!bearer) {
      const hint = 'Set CAIRN_API_KEY, or send it as Authorization: Bearer KEY. `cairn keys create` makes a key.'
      throw new CairnError('UNAUTHENTICATED', 'Signing in takes a key or a token.', hint)
    }
    await gate.admit(exchange, bearer)
    return bearer
  }

  return {
    '/': { GET: (exchange) => files.page(exchange) },
    '/assets/:name': { GET: (exchange) => files.asset(exchange) },
    '/v1/browser/link': { POST: async (exchange) => exchange.json(await sessions.makeLink(await checked(exchange))) },
    '/v1/browser/session': {
      async POST(exchange) {
        const bearer = await checked(exchange, await sessions.followLink(exchange))
        return exchange.json(await sessions.open(exchange, bearer, gate.rootOf(exchange)))
      },
      async DELETE(exchange) {
        await sessions.close(exchange, gate.rootOf(exchange))
        return exchange.json({ ok: true })
      },
    },
  }
}
