import type { Input, OperationName, Output } from '@cairn/core'
import { Refusal, send } from './http.js'
import { stored, useStored } from './stored.js'

/** The page's half of the session's secret. It is of no use without the cookie, which no script can read. */
export const session = stored('session')

export function useSession(): string | null {
  return useStored(session)
}

export async function signIn(proof: { key: string } | { link: string }): Promise<void> {
  const secret = 'key' in proof ? proof.key : proof.link
  if (!/^[!-~]+$/.test(secret)) {
    const hint = 'Paste it alone and whole, as Cairn printed it.'
    throw new Refusal({ code: 'INVALID_INPUT', message: 'That has a character that no key or link has.', hint })
  }
  const headers: HeadersInit = 'key' in proof ? { authorization: `Bearer ${secret}` } : { 'cairn-link': secret }
  const opened = await send<{ session: string }>('browser/session', { headers })
  session.set(opened.session)
}

export async function signOut(): Promise<void> {
  await send('browser/session', { method: 'DELETE', headers: { 'cairn-session': session.get() ?? '' } })
  session.set(null)
}

/** Runs an operation as the viewer. */
export async function call<Name extends OperationName>(
  name: Name,
  input: Input<Name>,
  signal?: AbortSignal,
): Promise<Output<Name>> {
  const used = session.get()
  const headers = { 'cairn-session': used ?? '', 'content-type': 'application/json' }
  try {
    return await send(name, { body: JSON.stringify(input), headers, signal })
  } catch (error) {
    if (error instanceof Refusal && error.code === 'UNAUTHENTICATED' && session.get() === used) session.set(null)
    throw error
  }
}
