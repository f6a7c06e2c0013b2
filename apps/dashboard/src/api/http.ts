import type { ErrorJson } from '@cairn/core/internal'

/** What the server refused with, or why it could not be asked. */
export class Refusal extends Error {
  readonly code: string
  readonly hint: string

  constructor({ code, message, hint }: Pick<ErrorJson, 'message' | 'hint'> & { code: string }) {
    super(message)
    this.code = code
    this.hint = hint
  }
}

export const UNREACHABLE = 'UNREACHABLE'

export async function send<Answer>(path: string, init: RequestInit): Promise<Answer> {
  let body: Answer & { error?: ErrorJson }
  let ok: boolean
  try {
    const response = await fetch(`v1/${path}`, { method: 'POST', ...init })
    ok = response.ok
    body = await response.json()
  } catch {
    throw unreachable()
  }
  if (ok) return body
  throw body?.error?.code ? new Refusal(body.error) : unreachable()
}

function unreachable(): Refusal {
  return new Refusal({ code: UNREACHABLE, message: 'Cairn does not answer.', hint: 'Check that it is still running.' })
}
