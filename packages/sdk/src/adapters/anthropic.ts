export type { AdapterOptions } from './exchange/options.js'
export { type MemoryToolHandlers, memoryToolHandlers } from './files/handlers.js'
export { withMemory } from './with-memory.js'
