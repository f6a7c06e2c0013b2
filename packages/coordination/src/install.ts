import type { Bus } from '@cairn/core'
import { agentsIn, registerAgent } from './agents/cards.js'
import { route } from './agents/route.js'
import { timeline } from './continuity/timeline.js'
import { claimTask } from './tasks/claim.js'
import { createTask } from './tasks/create.js'
import { watchLease } from './tasks/lease.js'
import { listTasks } from './tasks/list.js'
import { updateTask } from './tasks/update.js'

/** Handles the operations on sessions, threads, intentions, agents and tasks, and their jobs. */
export function installCoordination(bus: Bus): void {
  bus.handle('timeline', (input, call) => timeline(call, input))

  bus.handle('registerAgent', (input, call) => registerAgent(call, input))
  bus.handle('listAgents', async ({ scope }, call) => ({ items: await agentsIn(call, scope) }))
  bus.handle('route', (input, call) => route(call, input))
  bus.handle('createTask', (input, call) => createTask(call, input))
  bus.handle('claimTask', (input, call) => claimTask(call, input))
  bus.handle('updateTask', (input, call) => updateTask(call, input))
  bus.handle('listTasks', (input, call) => listTasks(call, input))
  bus.handle('coordination.watchLease', (input, call) => watchLease(call, input))
}
