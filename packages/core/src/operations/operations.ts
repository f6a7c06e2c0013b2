import {
  addGrant,
  addMember,
  admit,
  createKey,
  deposit,
  listGrants,
  listKeys,
  listTeams,
  removeMember,
  revokeGrant,
  revokeKey,
  whoami,
} from './access.js'
import { listAgents, registerAgent, route } from './agents.js'
import { ask } from './ask.js'
import { audit } from './audit.js'
import { backup, backups, drill, restore } from './backup.js'
import { diagnostics, reembed, settle } from './database.js'
import type { RequestOf } from './define.js'
import { addDocument, captureDocuments } from './documents.js'
import { encrypt, encryption, rekey } from './encryption.js'
import { erase, scrub } from './erase.js'
import { erasures } from './erasures.js'
import { events } from './events.js'
import { addEntity, entities, link, mergeEntities, neighbors, path, suggestions, unlink } from './graph.js'
import { entries, heads, replay } from './ledger.js'
import { prompt, spending } from './llm.js'
import { checkpoint, explain, rebuild, verify } from './proof.js'
import { get, growth, history, list, scopes, stats } from './read.js'
import { context, recall } from './recall.js'
import { contradictions, reflect, resolve } from './reflect.js'
import { applyTemplate, enforce, report, simulate } from './retention.js'
import { propose, review } from './review.js'
import { attach, endSession, getSession, listSessions, startSession, updateSession } from './sessions.js'
import { render, skills } from './skills.js'
import { accept, offer } from './sync.js'
import { claimTask, createTask, listTasks, updateTask } from './tasks.js'
import { agenda, listThreads, openThread, remind, surface, updateThread } from './threads.js'
import { journal, log, timeline } from './timeline.js'
import { consolidate, fade, feedback, health, profile, strength, tidy } from './upkeep.js'
import { captureCommits, decide, decisions, impact } from './wiki.js'
import { capture, configure, forget, move, recover, remember, supersede, update } from './write.js'

/** Cairn's public surface, by name. */
export const operations = {
  remember,
  recall,
  context,
  ask,
  prompt,
  spending,
  capture,
  addDocument,
  captureDocuments,
  get,
  list,
  history,
  explain,
  supersede,
  update,
  forget,
  recover,
  propose,
  review,
  reflect,
  contradictions,
  resolve,
  erase,
  scrub,
  simulate,
  enforce,
  report,
  applyTemplate,
  scopes,
  move,
  configure,
  stats,
  growth,
  verify,
  checkpoint,
  heads,
  entries,
  erasures,
  events,
  replay,
  offer,
  accept,
  rebuild,
  backup,
  backups,
  restore,
  drill,
  diagnostics,
  settle,
  reembed,
  createKey,
  listKeys,
  revokeKey,
  addGrant,
  listGrants,
  revokeGrant,
  addMember,
  removeMember,
  listTeams,
  whoami,
  audit,
  encryption,
  encrypt,
  rekey,
  startSession,
  updateSession,
  getSession,
  endSession,
  listSessions,
  attach,
  openThread,
  updateThread,
  listThreads,
  remind,
  agenda,
  surface,
  log,
  journal,
  timeline,
  registerAgent,
  listAgents,
  route,
  createTask,
  claimTask,
  updateTask,
  listTasks,
  feedback,
  strength,
  fade,
  tidy,
  consolidate,
  health,
  profile,
  addEntity,
  entities,
  mergeEntities,
  link,
  unlink,
  neighbors,
  path,
  suggestions,
  decide,
  decisions,
  impact,
  captureCommits,
  skills,
  render,
}

/** These cross to a folder's owner like any operation, but only for a caller with no grants, and no door serves them. */
export const localOperations = { 'governance.admit': admit, 'governance.deposit': deposit }

export type OperationName = keyof typeof operations

export type OperationRequests = { [Name in OperationName]: RequestOf<(typeof operations)[Name]> }
