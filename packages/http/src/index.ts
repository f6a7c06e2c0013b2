export { createHttpHandler, type HttpHandler } from './handler.js'
export { type HttpServer, type ListenOptions, listen } from './node/listen.js'
export type { Connection, HttpOptions, LogRecord, McpMount } from './options.js'
