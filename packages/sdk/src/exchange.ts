// What the adapters share, for a door that sees a model's calls on the wire, as `cairn proxy` does.
export { type Exchange, openExchange } from './adapters/exchange/exchange.js'
export { digest, TOOL_RESULT_KEY } from './adapters/exchange/keys.js'
export { type AdapterOptions, type MemoryLink, type Settings, settingsOf } from './adapters/exchange/options.js'
export { within } from './adapters/exchange/patience.js'
export type { Edit, ToolResult, Transcript } from './adapters/exchange/transcript.js'
export { recordable, secretsOf } from './adapters/exchange/words.js'
export { type Dialect, dialectOf, replyOf } from './adapters/wire/dialect.js'
export { editJson } from './adapters/wire/edit-json.js'
