import type { OperationName, Output } from '@cairn/core'
import type { View } from '../terminal/show.js'
import { entries, heads, reembed, scopes, settle, stats, verify } from './database.js'
import { count, fields } from './layout.js'
import { context, forget, get, history, list, recall, written } from './memories.js'

const views: { [Name in OperationName]?: View<Output<Name>> } = {
  remember: written('Remembered'),
  supersede: written('Superseded by'),
  update: written('Updated'),
  recover: written('Recovered'),
  forget,
  get,
  recall,
  context,
  list,
  history,
  capture: ({ added, skipped }) => `Added ${count(added, 'turn')}${skipped > 0 ? `; ${skipped} already there` : ''}.`,
  move: (moved) => `Moved ${count(moved.count, 'memory', 'memories')}.`,
  configure: ({ kinds, ...settings }, page) => fields({ ...settings, kinds: Object.keys(kinds) }, page),
  scopes,
  stats,
  verify,
  heads,
  entries,
  settle,
  reembed,
}

/** An operation with no view of its own shows its fields. */
export function viewOf<Name extends OperationName>(name: Name): View<Output<Name>> {
  return views[name] ?? fields
}
