import { type Bus, tenantOf } from '@cairn/core/internal'
import { agentsIn, registerAgent } from './agents/cards.js'
import { route } from './agents/route.js'
import { agenda } from './continuity/agenda.js'
import { announce } from './continuity/announce.js'
import { fireIfDue, remind } from './continuity/intentions.js'
import { journal, log } from './continuity/journal.js'
import { listen } from './continuity/listen.js'
import { surface } from './continuity/surface.js'
import { listThreads, openThread, updateThread } from './continuity/threads.js'
import { timeline } from './continuity/timeline.js'
import { attach } from './sessions/attach.js'
import { endSession, watchSession } from './sessions/end.js'
import { listSessions } from './sessions/list.js'
import { startSession } from './sessions/start.js'
import { summarise } from './sessions/summary.js'
import { getSession } from './sessions/transcript.js'
import { updateSession } from './sessions/update.js'
import { claimTask } from './tasks/claim.js'
import { createTask } from './tasks/create.js'
import { watchLease } from './tasks/lease.js'
import { listTasks } from './tasks/list.js'
import { updateTask } from './tasks/update.js'

/** Handles the operations on sessions, threads, intentions, agents and tasks, and their jobs. Install it after governance. */
export function installCoordination(bus: Bus): void {
  bus.handle('startSession', (input, call) => startSession(call, input))
  bus.handle('updateSession', (input, call) => updateSession(call, input))
  bus.handle('getSession', (input, call) => getSession(call, input))
  bus.handle('endSession', (input, call) => endSession(call, input))
  bus.handle('listSessions', (input, call) => listSessions(call, input))
  bus.handle('attach', (input, call) => attach(call, input, bus.limits))
  bus.handle('coordination.watchSession', (input, call) => watchSession(call, input))
  bus.handle('coordination.summarise', (input, call) => summarise(call, input))

  bus.handle('openThread', (input, call) => openThread(call, input))
  bus.handle('updateThread', (input, call) => updateThread(call, input))
  bus.handle('listThreads', (input, call) => listThreads(call, input))
  bus.handle('remind', (input, call) => remind(call, input))
  bus.handle('coordination.fire', (input, call) => fireIfDue(call, input))
  bus.handle('coordination.announce', (input, call) => announce(call, input, bus.report))
  bus.use(listen)
  bus.handle('agenda', async (input, call) => ({ items: await agenda(call, input) }))
  bus.handle('surface', async (input, call) => {
    const output = await surface(call, input)
    bus.emit('served', { tenant: tenantOf(input.scope), ids: output.items.map(({ id }) => id) })
    return output
  })
  bus.handle('log', (input, call) => log(call, input))
  bus.handle('journal', (input, call) => journal(call, input))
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
