export { memoryMiddleware } from './ai-sdk/middleware.js'
export { type MemoryTools, memoryTools } from './ai-sdk/tools.js'
export type { AdapterOptions } from './exchange/options.js'
