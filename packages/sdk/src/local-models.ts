import { resolve } from 'node:path'
import { CairnError } from '@cairn/core/internal/errors'
import type { LocalModel } from './link.js'

const variables = {
  embedder: { choice: 'CAIRN_EMBEDDER', folder: 'CAIRN_MODEL_DIR' },
  reranker: { choice: 'CAIRN_RERANKER', folder: 'CAIRN_RERANKER_DIR' },
}

/** Reads a choice of `local` or `none`. The caller's environment decides, not that of whoever owns the database. */
export function localModel(role: keyof typeof variables, given?: string, folder?: string): LocalModel | undefined {
  const { env } = process
  const choice = given ?? (env[variables[role].choice] || undefined)
  if (choice === 'none') return undefined
  if (choice !== undefined && choice !== 'local') {
    const hint = `Use ${role === 'embedder' ? 'openai:MODEL, ' : ''}local or none. In code, the ${role} option also takes an adapter.`
    throw new CairnError('INVALID_CONFIG', `There is no ${role} called ${JSON.stringify(choice)}.`, hint)
  }
  const from = absolute(folder ?? env[variables[role].folder])
  return { provider: 'local', named: Boolean(choice ?? from), folder: from, cacheDir: absolute(env.CAIRN_CACHE_DIR) }
}

function absolute(path: string | undefined): string | undefined {
  return path ? resolve(path) : undefined
}
