import { setMaxListeners } from 'node:events'
import { resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { type Bus, CairnError, operations, type Requester } from '@cairn/core'
import { z } from 'zod'
import { checker } from '../check.js'
import { isEncoding } from '../read/encoding.js'
import type { VaultInput, VaultOptions, VaultResult } from './types.js'

const checkInput = checker(
  'sync the vault',
  z.strictObject({
    path: z.string().min(1),
    scope: operations.remember.input.shape.scope,
    git: z.boolean().optional(),
    encoding: z.string().refine(isEncoding, 'must name an encoding, such as windows-1252').optional(),
    watch: z.boolean().optional(),
  }),
  { path: 'notes', scope: 'ana' },
)

/**
 * Keeps a scope's claims and a folder of Markdown files the same, in both directions. It makes only operations, so the
 * database may be anywhere. A bad file is reported in `problems` and costs nothing else. However a sync ends, no text
 * is lost, and the next one finishes its work.
 */
export async function syncVault(
  requester: Requester & Partial<Pick<Bus, 'on'>>,
  input: VaultInput,
  { onProgress, onSync, ...options }: VaultOptions = {},
): Promise<VaultResult> {
  const { path, watch: watching, ...settings } = checkInput(input)
  const signal = AbortSignal.any(options.signal ? [options.signal] : [])
  setMaxListeners(0, signal)
  const vault = { ...settings, root: resolve(path), cairn: patient(requester, signal), signal, onProgress }
  try {
    // YAML is loaded only by those who have a vault.
    if (watching) return await (await import('./watch.js')).watch(vault, requester.on, onSync)
    return await (await import('./sync-once.js')).syncOnce(vault)
  } catch (cause) {
    if (!signal.aborted) throw cause
    throw new CairnError('CANCELLED', 'The sync was cancelled.', 'What was done is kept. Sync again.', { cause })
  }
}

/**
 * Waits out a server's rate limit, which the first sync of a large vault will meet. A request that is under way is
 * not cancelled, so that what it did is known.
 */
function patient(requester: Requester, signal: AbortSignal): Requester {
  const request: Requester['request'] = async (name, input) => {
    for (;;) {
      try {
        return await requester.request(name, input)
      } catch (error) {
        if (!(error instanceof CairnError) || error.code !== 'RATE_LIMITED') throw error
        await setTimeout(1000 * Math.max(1, Number(error.details?.reset) || 0), undefined, { signal })
      }
    }
  }
  return { request }
}
