import type { RequestOf } from './define.js'
import { entries, heads, verify } from './ledger.js'
import { get, history, list, scopes, stats } from './read.js'
import { context, recall } from './recall.js'
import { reembed, settle } from './upkeep.js'
import { capture, configure, forget, move, recover, remember, supersede, update } from './write.js'

/** Cairn's public surface, by name. */
export const operations = {
  remember,
  recall,
  context,
  capture,
  get,
  list,
  history,
  supersede,
  update,
  forget,
  recover,
  scopes,
  move,
  configure,
  stats,
  verify,
  heads,
  entries,
  settle,
  reembed,
}

export type OperationName = keyof typeof operations

export type OperationRequests = { [Name in OperationName]: RequestOf<(typeof operations)[Name]> }
