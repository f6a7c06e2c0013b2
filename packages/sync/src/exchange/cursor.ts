import { createHash } from 'node:crypto'
import type { Head, Principal, Requester, Settings, SettingsByScope } from '@cairn/core/internal'

export interface Cursor extends Head {
  view: string
}

export function cursorAt({ seq, hash }: Head, view: string): string {
  return [seq, hash, view].join('.')
}

export function readCursor(cursor = ''): Cursor | undefined {
  const [, seq, hash, view] = /^(\d{1,15})\.(\w+)\.([\w-]+)$/.exec(cursor) ?? []
  return hash && view ? { seq: Number(seq), hash, view } : undefined
}

/** A digest of all that decides what gets through. When it changes, what was passed over must be looked at again. */
export function viewOf(
  { grants, agent }: Principal,
  settings: SettingsByScope,
  names: (keyof Settings)[],
  region?: string,
): string {
  const policies = Object.keys(settings)
    .sort()
    .flatMap((scope) =>
      names.flatMap((name) => (settings[scope]?.[name] === undefined ? [] : [[scope, name, settings[scope][name]]])),
    )
  return createHash('sha256')
    .update(JSON.stringify([grants, agent, policies, region]))
    .digest('base64url')
    .slice(0, 22)
}

/** It is not, once an older backup has been restored. */
export async function isOnChain(bus: Requester, chain: string, { seq, hash }: Head): Promise<boolean> {
  const [entry] = await bus.request('store.entries', { chain, after: seq - 1, limit: 1 })
  return entry?.hash === hash
}
