export { createHttpHandler, type HttpHandler } from './handler.js'
export { type HttpServer, type ListenOptions, listen } from './node/listen.js'
export type { HttpOptions, LogRecord, McpMount, Peer } from './options.js'
