import { createHttpHandler } from 'cairn-memory/http'
import { getMemory } from '../../../../memory.js'

// Every operation, the event stream and MCP, for whoever has a key.
const { fetch } = createHttpHandler(getMemory, { basePath: '/api/memory' })

export { fetch as GET, fetch as POST, fetch as DELETE }
