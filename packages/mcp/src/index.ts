export { createMcpServer, type McpOptions } from './create-server.js'
export { type McpStdio, type McpStdioOptions, serveMcpStdio } from './serve-stdio.js'
