import { CairnError } from '../errors.js'
import type { OperationName } from '../operations/operations.js'

const servedBy: Record<OperationName, string> = {
  remember: 'ledger',
  capture: 'ledger',
  supersede: 'ledger',
  update: 'ledger',
  forget: 'ledger',
  recover: 'ledger',
  propose: 'ledger',
  review: 'ledger',
  erase: 'ledger',
  move: 'ledger',
  configure: 'ledger',
  history: 'ledger',
  verify: 'ledger',
  entries: 'ledger',
  explain: 'ledger',
  checkpoint: 'ledger',
  replay: 'ledger',
  rebuild: 'ledger',
  backup: 'ingest',
  backups: 'ingest',
  restore: 'ingest',
  drill: 'ingest',
  diagnostics: 'store',
  recall: 'retrieval',
  context: 'retrieval',
  ask: 'retrieval',
  prompt: 'llm',
  spending: 'llm',
  get: 'store',
  list: 'store',
  scopes: 'store',
  stats: 'store',
  heads: 'store',
  settle: 'store',
  reembed: 'store',
  createKey: 'governance',
  listKeys: 'governance',
  revokeKey: 'governance',
  addGrant: 'governance',
  listGrants: 'governance',
  revokeGrant: 'governance',
  addMember: 'governance',
  removeMember: 'governance',
  listTeams: 'governance',
  whoami: 'governance',
  audit: 'governance',
  feedback: 'store',
  strength: 'reflect',
}

/** An internal request is named after its package: `store.commit`. */
export function noHandler(name: string): CairnError {
  const owner = Object.hasOwn(servedBy, name) ? servedBy[name as OperationName] : /^(\w+)\./.exec(name)?.[1]
  const hint = owner
    ? `Install @cairn/${owner} on this bus, or handle the request yourself.`
    : 'Check the name, or install the plugin that handles it.'
  return new CairnError('NO_HANDLER', `Nothing handles the request ${JSON.stringify(name)}.`, hint)
}
