import { limitNames, stepNames } from '../precomputed.js'

/** A JSON Schema, with what becomes of its value. */
export interface Setting {
  description?: string
  properties?: Record<string, Setting>
  /** The environment variable that it stands for. */
  variable?: string
  /** A relative path starts from the file's folder. */
  isPath?: boolean
  [keyword: string]: unknown
}

export function group(description: string, properties: Record<string, Setting>): Setting {
  return { description, type: 'object', properties, additionalProperties: false }
}

const string = { type: 'string', minLength: 1 }
const amount = { type: 'number', minimum: 0 }
const count = { type: 'integer', minimum: 1 }
const named = (values: object): Setting => ({ type: 'object', additionalProperties: values })
const text = (variable: string, description: string): Setting => ({ ...string, variable, description })
const path = (variable: string, description: string): Setting => ({ ...text(variable, description), isPath: true })
const number = (variable: string, description: string): Setting => ({ ...amount, variable, description })

const hosted = {
  model: string,
  baseUrl: string,
  apiKeyEnv: { ...string, description: 'The environment variable that holds the key' },
  local: { type: 'boolean', description: 'Whether text stays on this machine' },
  residency: { ...string, description: 'Where it runs' },
}

const chatModel = {
  ...group('PROVIDER:MODEL, or the same with options', {
    provider: { enum: ['anthropic', 'openai', 'ollama'] },
    id: string,
    jsonSchema: { type: 'boolean' },
    ...hosted,
  }),
  type: ['string', 'object'],
  required: ['provider', 'model'],
}

/** All that the configuration file can set, but for the flags of commands. It has no place for a secret. */
export const settings: Record<string, Setting> = {
  url: path('CAIRN_URL', "A folder, postgres://… or a Cairn server's https://…"),
  schema: text('CAIRN_SCHEMA', "The schema of Cairn's tables, on a Postgres server"),
  tls: group('For the way to a Cairn server', {
    ca: path('CAIRN_CA', 'The authorities to trust'),
    cert: path('CAIRN_CLIENT_CERT', 'A client certificate'),
    key: path('CAIRN_CLIENT_KEY', "That certificate's key"),
  }),
  peers: {
    description: 'Other Cairns, by name, that recall may ask and sync may name',
    ...named({
      ...group('A Cairn server', {
        url: string,
        apiKeyEnv: hosted.apiKeyEnv,
        fingerprint: { ...string, description: 'The public key that it must sign a sync with' },
        residency: hosted.residency,
      }),
      required: ['url'],
    }),
    variable: 'CAIRN_PEERS',
  },
  residency: text('CAIRN_RESIDENCY', 'The region that this Cairn is in, as its peers are told it'),
  encryption: group('Encryption at rest', { keyFile: path('CAIRN_MASTER_KEY_FILE', 'The file of the master key') }),
  embedder: {
    ...group('local, none, openai:MODEL, or a hosted one with options', {
      provider: { enum: ['openai'] },
      dimensions: count,
      ...hosted,
    }),
    type: ['string', 'object'],
    pattern: '^(local|none|openai:.+)$',
    required: ['provider', 'model'],
    variable: 'CAIRN_EMBEDDER',
  },
  reranker: { description: 'For deep recall', enum: ['local', 'none'], variable: 'CAIRN_RERANKER' },
  models: group('Where the local models are', {
    cache: path('CAIRN_CACHE_DIR', 'Where downloads are kept'),
    embedder: path('CAIRN_MODEL_DIR', 'A folder that holds the embedder'),
    reranker: path('CAIRN_RERANKER_DIR', 'A folder that holds the reranker'),
  }),
  llm: {
    ...group('none, PROVIDER:MODEL, or several models with their routing', {
      models: { type: 'array', items: chatModel },
      mode: { enum: ['cloud-first', 'local-first', 'local-only'] },
      routes: named({ type: ['string', 'array'], items: string }),
      prices: named(group('For a million tokens', { input: amount, output: amount })),
      budget: group('The most to spend', { daily: amount, monthly: amount }),
      timeoutMs: count,
      retries: { type: 'integer', minimum: 0 },
      cache: { type: 'boolean' },
    }),
    type: ['string', 'object'],
    required: ['models'],
    variable: 'CAIRN_LLM',
  },
  reviewPrompts: path('CAIRN_REVIEW_PROMPTS', "A folder of the LLM reviewer's prompts"),
  checkpoints: group('Signed heads of the chains', {
    folder: path('CAIRN_CHECKPOINT_DIR', 'For the signing key and the checkpoints'),
    webhook: text('CAIRN_CHECKPOINT_WEBHOOK', 'A URL that is posted each one'),
    everyMinutes: number('CAIRN_CHECKPOINT_MINUTES', '0 for never'),
  }),
  backups: group('Backups', {
    folder: path('CAIRN_BACKUP_DIR', 'Where they go'),
    everyHours: number('CAIRN_BACKUP_HOURS', '0 for never'),
  }),
  personalScope: text('CAIRN_PERSONAL_SCOPE', "The parent of every repository's scope"),
  hookSeconds: number('CAIRN_HOOK_SECONDS', "In place of each hook's deadline"),
  idleSeconds: number('CAIRN_IDLE_SECONDS', 'How long the background process waits for another command'),
  author: { ...string, description: 'Who the history names for your writes' },
  limits: group('In place of the default limits', Object.fromEntries(limitNames.map((name) => [name, count]))),
  recipe: {
    description: 'The steps that rank a recall',
    type: 'array',
    items: { ...named(amount), properties: { step: { enum: stepNames } }, required: ['step', 'weight'] },
  },
  plugins: { description: 'Files whose default export is a plugin, or a list of them', type: 'array', items: string },
}
