import { defaultLimits } from '@cairn/core/internal'
import {
  isInitializeRequest,
  type McpServer,
  readRequestBody,
  WebStandardStreamableHTTPServerTransport,
} from '@modelcontextprotocol/server'
import { LRUCache } from 'lru-cache'
import { asAuthInfo } from '../door.js'
import type { McpCaller } from '../options.js'
import { refusal } from './guard.js'

const MAX_SESSIONS = 1000
const MAX_HANDSHAKE_BYTES = 1024 * 1024

interface Session {
  transport: WebStandardStreamableHTTPServerTransport
  owner: string | undefined
}

/**
 * In the older revisions the answer to a question comes as a request of its own, which must find the call that waits
 * for it. So a client of those revisions that can be asked gets a session. All others are served without one.
 */
export class Sessions {
  private readonly open = new LRUCache<string, Session>({
    max: MAX_SESSIONS,
    disposeAfter: ({ transport }) => void transport.close(),
  })

  constructor(private readonly factory: (caller: McpCaller) => McpServer) {}

  /** Returns nothing for a request that neither has a session nor needs one. */
  async serve(request: Request, caller: McpCaller): Promise<Response | undefined> {
    const id = request.headers.get('mcp-session-id')
    if (id === null && !(await needsSession(request))) return undefined
    const session = id === null ? await this.start(caller) : this.open.get(id)
    if (!session || session.owner !== caller.principal?.id) {
      return refusal(404, 'That session has ended. Initialize a new one.')
    }
    return session.transport.handleRequest(request, { authInfo: asAuthInfo(caller) })
  }

  close(): void {
    this.open.clear()
  }

  private async start(caller: McpCaller): Promise<Session> {
    const transport = new WebStandardStreamableHTTPServerTransport({
      maxRequestBodySize: defaultLimits.requestBytes,
      sessionIdGenerator: () => crypto.randomUUID(),
      onsessioninitialized: (id) => void this.open.set(id, session),
      onsessionclosed: (id) => void this.open.delete(id),
    })
    const session: Session = { transport, owner: caller.principal?.id }
    await this.factory(caller).connect(transport)
    return session
  }
}

async function needsSession(request: Request): Promise<boolean> {
  if (request.method !== 'POST') return false
  try {
    const body = await readRequestBody(request.clone(), MAX_HANDSHAKE_BYTES)
    const message: unknown = body.tooLarge ? undefined : JSON.parse(body.text)
    return isInitializeRequest(message) && message.params.capabilities.elicitation !== undefined
  } catch {
    // The stateless handler says what is wrong with it.
    return false
  }
}
