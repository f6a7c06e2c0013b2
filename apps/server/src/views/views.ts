import type { OperationName, Output } from '@cairn/core'
import type { View } from '../terminal/show.js'
import { accessViews } from './access.js'
import { agentViews } from './agents.js'
import { ask, prompt, spending } from './answers.js'
import { backup, backups, drill, restore } from './backups.js'
import { continuityViews } from './continuity.js'
import { diagnostics, entries, events, growth, heads, reembed, scopes, settle, stats } from './database.js'
import { addDocument, captureDocuments } from './documents.js'
import { encryption, rekeyed } from './encryption.js'
import { erase, scrub } from './erasure.js'
import { entities, link, neighbors, path, suggestions, unlink } from './graph.js'
import { count, fields } from './layout.js'
import { context, forget, get, history, list, recall, written } from './memories.js'
import { checkpoint, explain, rebuild, verify } from './proof.js'
import { contradictions, reflect } from './reflection.js'
import { applyTemplate, enforce, report, simulate } from './retention.js'
import { sessionViews } from './sessions.js'
import { accept, offer } from './sync.js'
import { consolidate, fade, feedback, health, profile, strength, tidy } from './upkeep.js'
import { wikiViews } from './wiki.js'

const views: { [Name in OperationName]?: View<Output<Name>> } = {
  remember: written('Remembered'),
  supersede: written('Superseded by'),
  update: written('Updated'),
  recover: written('Recovered'),
  propose: written('Proposed'),
  review: written('Reviewed'),
  reflect,
  contradictions,
  resolve: written('Settled on'),
  forget,
  erase,
  scrub,
  simulate,
  enforce,
  report,
  applyTemplate,
  explain,
  get,
  recall,
  context,
  ask,
  prompt,
  spending,
  list,
  history,
  capture: ({ added, skipped }) => `Added ${count(added, 'turn')}${skipped > 0 ? `; ${skipped} already there` : ''}.`,
  addDocument,
  captureDocuments,
  move: (moved) => `Moved ${count(moved.count, 'memory', 'memories')}.`,
  configure: ({ kinds, ...settings }, page) => fields({ ...settings, kinds: Object.keys(kinds) }, page),
  scopes,
  stats,
  growth,
  verify,
  checkpoint,
  rebuild,
  backup,
  backups,
  restore,
  drill,
  diagnostics,
  heads,
  entries,
  erasures: ({ items }) => items.map(({ id, at }) => `${id}  erased at ${at}`).join('\n') || 'None was erased.',
  events,
  offer,
  accept,
  settle,
  reembed,
  ...accessViews,
  ...wikiViews,
  ...agentViews,
  ...sessionViews,
  ...continuityViews,
  addEntity: written('Kept'),
  mergeEntities: written('Merged into'),
  entities,
  link,
  unlink,
  neighbors,
  path,
  suggestions,
  feedback,
  strength,
  fade,
  tidy,
  consolidate,
  health,
  profile,
  encryption,
  encrypt: rekeyed,
  rekey: rekeyed,
}

/** An operation with no view of its own shows its fields. */
export function viewOf<Name extends OperationName>(name: Name): View<Output<Name>> {
  return views[name] ?? fields
}
