export type { AdapterOptions } from './exchange/options.js'
export { withMemory } from './with-memory.js'
