import { z } from 'zod'
import { classification, purposes } from '../model/audience.js'
import * as field from '../model/fields.js'
import { memorySchema } from '../model/memory.js'
import { settingsSchema } from '../model/settings.js'
import { defineOperation } from './define.js'

const EXAMPLE_ID = 'kqzvhtmbxwrndfgcjps'

const scope = field.scopePath.default('default').describe('A path such as acme/web/ana')
const id = field.id.describe("The memory's id")
const reason = field.label.optional().describe('Why, for the history')
const { requestId } = field

const labels = {
  classification: classification.optional().describe('Who is cleared to read it (default: internal)'),
  purposes: purposes.optional().describe('Serve it only to a read that states one of these purposes'),
}
const audience = { private: z.boolean().optional().describe('Show it to you alone'), ...labels }

const claimFields = {
  title: field.label.optional().describe('A short heading'),
  tags: field.tags.optional().describe('Labels to filter by'),
  metadata: field.metadata.optional().describe('Any JSON object to filter by'),
  at: field.time.optional().describe('When it became true (default: now)'),
  validTo: field.time.optional().describe('When it stopped being true'),
  sources: z.array(field.id).max(1000).optional().describe('Ids of the memories that it rests on'),
  importance: field.importance.optional().describe('From 0 to 1'),
  pinned: z.boolean().optional().describe('Put it first in every context'),
  expiresAt: field.time.optional().describe('When reads stop serving it'),
  session: field.label.optional().describe('The conversation that it came from'),
  speaker: field.label.optional().describe('Who said it'),
  subject: field.label.optional().describe('What it is about'),
  predicate: field.label.optional().describe('The relation that it states'),
  object: field.label.optional().describe('The value that it states'),
}

export const remember = defineOperation({
  name: 'remember',
  summary: 'Keep one fact, decision or preference for later',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope,
    text: field.text.describe('What to remember, in words that stand on their own'),
    kind: field.kind
      .default('fact')
      .describe('fact, decision, preference, convention, state, skill, intent, observation or note'),
    key: field.label.optional().describe('A name for the topic: new text under it replaces the old'),
    ...claimFields,
    ...audience,
    revise: z
      .boolean()
      .optional()
      .describe('Whether it is weighed against claims with its subject and predicate (default: true)'),
    requestId,
  }),
  output: memorySchema,
  positional: ['text'],
  tool: 'default',
  example: { text: 'Ana is allergic to peanuts', scope: 'ana', kind: 'preference' },
})

export const turnSchema = z.strictObject({
  speaker: field.label,
  text: field.text,
  at: field.time.optional(),
  key: field.label.optional(),
  tags: field.tags.optional(),
  metadata: field.metadata.optional(),
})

export const capture = defineOperation({
  name: 'capture',
  summary: 'Record the turns of a conversation, word for word',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope,
    session: field.label.describe('The conversation that the turns belong to'),
    turns: z.array(turnSchema).describe('In order. A turn whose key the session already holds is skipped'),
    ...audience,
    requestId,
  }),
  output: z.object({ ids: z.array(z.string()), added: z.int(), skipped: z.int() }),
  positional: ['turns'],
  example: { turns: [{ speaker: 'Ana', text: 'I moved to Porto' }], scope: 'ana', session: 'monday' },
})

export const supersede = defineOperation({
  name: 'supersede',
  summary: 'Replace a memory that is out of date, keeping the old version in its history',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    id,
    text: field.text.describe('What is true now'),
    kind: field.kind.optional().describe('If that changes too'),
    ...claimFields,
    ...labels,
    reason,
    requestId,
  }),
  output: memorySchema,
  positional: ['id', 'text'],
  tool: 'default',
  example: { id: EXAMPLE_ID, text: 'Ana lives in Lisbon' },
})

export const update = defineOperation({
  name: 'update',
  summary: "Change a memory's tags, metadata, pin, importance, expiry, classification or purposes",
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    id,
    tags: field.tags.nullish().describe('Replaces its tags'),
    metadata: field.metadata.nullish().describe('Replaces its metadata'),
    pinned: claimFields.pinned,
    importance: field.importance.nullish().describe('From 0 to 1'),
    expiresAt: field.time.nullish().describe('When reads stop serving it; null for never'),
    classification: classification.nullish().describe('Who is cleared to read it. Changing that takes a reviewer'),
    purposes: purposes.nullish().describe('What it may be read for. Changing that takes a reviewer'),
    expectedVersion: z.int().min(1).optional().describe('Fail if the memory is at another version'),
    requestId,
  }),
  output: memorySchema,
  positional: ['id'],
  tool: 'supervised',
  example: { id: EXAMPLE_ID, tags: ['health'], pinned: true },
})

export const forget = defineOperation({
  name: 'forget',
  summary: 'Move a memory to the trash, from where it can be recovered',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({ id, reason, requestId }),
  output: memorySchema,
  positional: ['id'],
  tool: 'default',
  example: { id: EXAMPLE_ID },
})

export const recover = defineOperation({
  name: 'recover',
  summary: 'Bring back a trashed or superseded memory',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({ id, reason, requestId }),
  output: memorySchema,
  positional: ['id'],
  tool: 'supervised',
  example: { id: EXAMPLE_ID },
})

export const move = defineOperation({
  name: 'move',
  summary: "Move a scope's memories to another scope of the same tenant",
  role: 'admin',
  effect: 'write',
  input: z.strictObject({
    from: field.scopeSelector.describe('A scope; end it with /** to move the scopes below it too'),
    to: field.scopePath.describe('The new scope'),
    requestId,
  }),
  output: z.object({ count: z.int() }),
  positional: ['from', 'to'],
  example: { from: 'acme/web', to: 'acme/site' },
})

export const configure = defineOperation({
  name: 'configure',
  summary: 'Show or change the settings of a scope, which the scopes below it inherit',
  role: 'admin',
  effect: 'write',
  input: z.strictObject({ scope, ...settingsSchema.partial().shape, requestId }),
  output: z.object({ scope: z.string(), ...settingsSchema.shape }),
  example: { scope: 'acme/berlin', language: 'german' },
})
