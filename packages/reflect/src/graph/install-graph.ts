import type { Bus } from '@cairn/core'
import { connectByIds } from './connect.js'
import { entities, entity } from './entity.js'
import { link, unlink } from './link.js'
import { merge } from './merge.js'
import { suggestions } from './suggestions.js'

/** Handles entities, links and suggestions, and the job that links claims to their entities. */
export function installGraph(bus: Bus): void {
  bus.handle('entity', (input, call) => entity(call, input))
  bus.handle('entities', (input, call) => entities(call, input))
  bus.handle('merge', (input, call) => merge(call, input))
  bus.handle('link', (input, call) => link(call, input))
  bus.handle('unlink', (input, call) => unlink(call, input))
  bus.handle('suggestions', (input, call) => suggestions(call, input))
  bus.handle('reflect.connect', ({ ids }, call) => connectByIds(call, ids))
}
