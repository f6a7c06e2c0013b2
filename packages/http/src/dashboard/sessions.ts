import { CairnError, type Requester } from '@cairn/core'
import { generateCookie } from 'hono/cookie'
import { parse } from 'hono/utils/cookie'
import type { Exchange } from '../exchange.js'
import { Deposits, newSecret } from './deposits.js'

const SESSION_SECONDS = 12 * 3600
const LINK_SECONDS = 10 * 60
const HINT = 'Sign in again, with a key or with the link that `cairn ui` prints.'

/**
 * Browsers that have signed in. A session stands for a key or a token, which is still checked at every request.
 *
 * Its secret has two halves. The cookie is out of any script's reach, but a browser sends it to every port of the host,
 * whoever asked. The header is the page's own, and no other origin can read or set it. Neither is of use alone.
 */
export class Sessions {
  private readonly sessions: Deposits
  private readonly links: Deposits

  constructor(memory: Requester) {
    this.sessions = new Deposits(memory, 'session', SESSION_SECONDS * 1000)
    this.links = new Deposits(memory, 'link', LINK_SECONDS * 1000)
  }

  async makeLink(bearer: string): Promise<{ link: string; expiresAt: string }> {
    const link = newSecret()
    return { link, expiresAt: await this.links.put(link, bearer) }
  }

  /** The credential behind the link that a request brings, if it brings one. That uses the link up. */
  async followLink({ request }: Exchange): Promise<string | undefined> {
    const link = fromOwnPage(request, 'cairn-link')
    if (!link) return undefined
    return (await this.links.get(link, { take: true })) ?? refuse('This link has been used, or has expired.')
  }

  /** Sets the cookie, and answers with the page's half. `root` is where the browser reaches the server. */
  async open(exchange: Exchange, bearer: string, root: string): Promise<{ session: string; expiresAt: string }> {
    const [session, cookie] = [newSecret(), newSecret()]
    const expiresAt = await this.sessions.put(session + cookie, bearer)
    setCookie(exchange, root, session, cookie)
    return { session, expiresAt }
  }

  /** The credential behind a request's session, if it has one. */
  async bearerOf({ request }: Exchange): Promise<string | undefined> {
    const session = fromOwnPage(request, 'cairn-session')
    if (!session) return undefined
    return (await this.sessions.get(session + cookieOf(request, session))) ?? refuse('The session has ended.')
  }

  async close(exchange: Exchange, root: string): Promise<void> {
    const session = fromOwnPage(exchange.request, 'cairn-session')
    if (!session) return
    await this.sessions.get(session + cookieOf(exchange.request, session), { take: true })
    setCookie(exchange, root, session, '')
  }
}

/** Another site would need a preflight to set the header, and none is granted. This holds if a proxy grants one. */
function fromOwnPage({ headers }: Request, header: string): string | null {
  const value = headers.get(header)
  if (!value || (headers.get('sec-fetch-site') ?? 'same-origin') === 'same-origin') return value
  const hint = 'Use the dashboard at its own address. Any other page must send a key.'
  throw new CairnError('FORBIDDEN', 'A page of another site cannot use a session.', hint)
}

/** Each session has a cookie of its own, or two servers on one host would sign each other's users out. */
function nameOf(session: string): string {
  return `cairn_${Buffer.from(session.slice(0, 4)).toString('hex')}`
}

function cookieOf({ headers }: Request, session: string): string {
  return parse(headers.get('cookie') ?? '')[nameOf(session)] ?? ''
}

function setCookie({ request, headers }: Exchange, root: string, session: string, value: string): void {
  headers['set-cookie'] = generateCookie(nameOf(session), value, {
    httpOnly: true,
    sameSite: 'Strict',
    secure: [root, request.headers.get('origin')].some((url) => url?.startsWith('https:')),
    path: new URL(root).pathname,
    maxAge: value ? SESSION_SECONDS : 0,
  })
}

function refuse(message: string): never {
  throw new CairnError('UNAUTHENTICATED', message, HINT)
}
