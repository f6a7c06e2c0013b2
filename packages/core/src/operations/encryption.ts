import { z } from 'zod'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'

const status = z.object({
  encrypted: z.boolean(),
  masterKeys: z.array(z.string()).describe('The ids of the master keys that it needs, the newest first'),
  tenants: z.int(),
  unfinished: z.int().describe('The tenants that are partly in the clear, or under an old key or master key'),
})
const outcome = status.extend({ rewritten: z.int().describe('How many rows this call encrypted') })

export const encryption = defineOperation({
  name: 'encryption',
  summary: 'Show whether the database is encrypted, and under which master key',
  role: 'admin',
  effect: 'read',
  input: z.strictObject({}),
  output: status,
  example: {},
})

export const encrypt = defineOperation({
  name: 'encrypt',
  summary: 'Encrypt the database under the master key for good, or finish a change of keys',
  role: 'admin',
  effect: 'destroy',
  input: z.strictObject({}),
  output: outcome,
  example: {},
})

export const rekey = defineOperation({
  name: 'rekey',
  summary: "Change the master key, or tenants' keys, while the database is in use",
  role: 'admin',
  effect: 'write',
  reach: 'database',
  input: z.strictObject({
    key: z.enum(['master', 'tenant']).describe('master changes to the first master key given; tenant makes new keys'),
    tenant: field.tenantName.optional().describe("Only this tenant's key (default: every tenant's)"),
  }),
  output: outcome,
  positional: ['key', 'tenant'],
  example: { key: 'tenant', tenant: 'acme' },
})
