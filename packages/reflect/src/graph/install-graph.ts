import type { Bus } from '@cairn/core'
import { connectByIds } from './connect.js'
import { addEntity, entities } from './entity.js'
import { link, unlink } from './link.js'
import { mergeEntities } from './merge.js'
import { suggestions } from './suggestions.js'

/** Handles entities, links and suggestions, and the job that links claims to their entities. */
export function installGraph(bus: Bus): void {
  bus.handle('addEntity', (input, call) => addEntity(call, input))
  bus.handle('entities', (input, call) => entities(call, input))
  bus.handle('mergeEntities', (input, call) => mergeEntities(call, input))
  bus.handle('link', (input, call) => link(call, input))
  bus.handle('unlink', (input, call) => unlink(call, input))
  bus.handle('suggestions', (input, call) => suggestions(call, input))
  bus.handle('reflect.connect', ({ ids }, call) => connectByIds(call, ids))
}
