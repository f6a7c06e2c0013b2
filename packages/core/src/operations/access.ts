import { z } from 'zod'
import type { Admission } from '../contracts/access.js'
import { classification, purposes } from '../model/audience.js'
import * as field from '../model/fields.js'
import { roles } from '../model/grants.js'
import { defineOperation } from './define.js'

const EXAMPLE_KEY = 'tqzvhbmkxwrndfgcjps'

function subjectOf(...kinds: string[]): z.ZodString {
  const forms = kinds.map((kind) => `${kind}:NAME`).join(' or ')
  const pattern = new RegExp(`^(${kinds.join('|')}):[^\\p{Cc}\\p{Cf}]+$`, 'u')
  return z
    .string()
    .normalize('NFC')
    .max(512)
    .refine((value) => pattern.test(value), `must be written as ${forms}`)
}

const subject = subjectOf('user', 'agent', 'group', 'team')
const member = subjectOf('user', 'agent', 'group').describe("user:NAME, agent:NAME, or an OIDC provider's group:NAME")
const team = field.scopePath.describe("The team's name, which is a path like a scope's, such as acme/platform")
const subtree = field.subtree.describe('A scope, with all below it; ** for every tenant')
const within = field.subtree.optional().describe('Only in this scope and below it (default: all that you administer)')
const role = z.enum(roles).describe('What it may do there')

const limits = {
  clearance: classification.optional().describe('The highest classification that it reads (default: by its role)'),
  purposes: purposes.min(1).optional().describe('The only purposes that it may read for'),
}

const grantSchema = z.object({ scope: z.string(), role: z.enum(roles), ...limits })
const givenSchema = grantSchema.extend({ subject: z.string(), grantedBy: z.string(), grantedAt: z.string() })
const teamSchema = z.object({ team: z.string(), members: z.array(z.string()) })

const keySchema = grantSchema.partial().extend({
  id: z.string(),
  principal: z.string().describe('Who the history and the audit log name for it'),
  agent: z.boolean(),
  name: z.string().optional(),
  rateLimit: z.int().optional(),
  createdBy: z.string(),
  createdAt: z.string(),
  expiresAt: z.string().optional(),
  revokedAt: z.string().optional(),
})

export type ApiKey = z.output<typeof keySchema>
export type GivenGrant = z.output<typeof givenSchema>
export type Team = z.output<typeof teamSchema>

export const createKey = defineOperation({
  name: 'createKey',
  command: 'keys create',
  summary: 'Make an API key, which is shown this once',
  role: 'admin',
  effect: 'write',
  verbatim: true,
  input: z.strictObject({
    scope: subtree.optional(),
    role: role.optional(),
    ...limits,
    holder: subjectOf('user', 'agent')
      .optional()
      .describe("Whom it acts as: user:NAME or agent:NAME. With no scope and role, it has the holder's grants"),
    agent: z.boolean().optional().describe('A model uses it, and so cannot approve its own proposals'),
    name: field.label.optional().describe('What it is for'),
    expiresAt: field.time.optional().describe('When it stops working (default: never)'),
    rateLimit: z.int().min(1).max(1e9).optional().describe("Requests a minute (default: the server's, 600)"),
  }),
  output: keySchema.extend({ key: z.string().describe('The secret. Only its hash is kept') }),
  example: { scope: 'acme/web', role: 'writer', name: 'support bot' },
})

export const listKeys = defineOperation({
  name: 'listKeys',
  command: 'keys list',
  summary: 'List API keys, without their secrets',
  role: 'admin',
  effect: 'read',
  reach: 'narrowed',
  input: z.strictObject({ scope: within }),
  output: z.object({ items: z.array(keySchema) }),
  example: { scope: 'acme' },
})

export const revokeKey = defineOperation({
  name: 'revokeKey',
  command: 'keys revoke',
  summary: 'Stop an API key from working, at once and on every replica',
  role: 'admin',
  effect: 'write',
  verbatim: true,
  reach: 'narrowed',
  input: z.strictObject({
    id: z
      .string()
      .regex(/^[a-z]{1,32}$/, "must be a key's id, not its secret: the id stands between the secret's underscores")
      .describe("The key's id"),
  }),
  output: keySchema,
  positional: ['id'],
  example: { id: EXAMPLE_KEY },
})

const grantee = subject.describe("user:NAME, agent:NAME, team:PATH, or an OIDC provider's group:NAME")

export const addGrant = defineOperation({
  name: 'addGrant',
  command: 'grants add',
  summary: 'Give a user, a team or an agent a role in a scope and all below it, in place of any that it had there',
  role: 'admin',
  effect: 'write',
  verbatim: true,
  input: z.strictObject({ subject: grantee, scope: subtree, role, ...limits }),
  output: givenSchema,
  positional: ['subject'],
  example: { subject: 'user:ana', scope: 'acme/web', role: 'writer' },
})

export const listGrants = defineOperation({
  name: 'listGrants',
  command: 'grants list',
  summary: 'List who has which role',
  role: 'admin',
  effect: 'read',
  reach: 'narrowed',
  input: z.strictObject({ scope: within }),
  output: z.object({ items: z.array(givenSchema) }),
  example: { scope: 'acme' },
})

export const revokeGrant = defineOperation({
  name: 'revokeGrant',
  command: 'grants revoke',
  summary: 'Take back the role that a user, a team or an agent was given in a scope',
  role: 'admin',
  effect: 'write',
  verbatim: true,
  input: z.strictObject({ subject: grantee, scope: subtree }),
  output: givenSchema,
  positional: ['subject'],
  example: { subject: 'user:ana', scope: 'acme/web' },
})

const membership = {
  role: 'admin',
  effect: 'write',
  verbatim: true,
  input: z.strictObject({ team, member }),
  output: teamSchema,
  positional: ['team', 'member'],
  example: { team: 'acme/platform', member: 'user:ana' },
} as const

export const addMember = defineOperation({
  name: 'addMember',
  command: 'teams add',
  summary: 'Add a member to a team, whose grants it then has',
  ...membership,
})

export const removeMember = defineOperation({
  name: 'removeMember',
  command: 'teams remove',
  summary: 'Take a member out of a team',
  ...membership,
})

export const listTeams = defineOperation({
  name: 'listTeams',
  command: 'teams list',
  summary: 'List teams and their members',
  role: 'admin',
  effect: 'read',
  reach: 'narrowed',
  input: z.strictObject({ scope: within }),
  output: z.object({ items: z.array(teamSchema) }),
  example: { scope: 'acme' },
})

export const whoami = defineOperation({
  name: 'whoami',
  summary: 'Show who you are to Cairn, and what you may do',
  role: 'reader',
  effect: 'read',
  reach: 'narrowed',
  input: z.strictObject({}),
  output: z.object({ id: z.string(), agent: z.boolean(), grants: z.array(grantSchema) }),
  example: {},
})

/** How a door asks the database about a credential, wherever that is open. It is in no list that a door serves. */
export const admit = defineOperation({
  name: 'governance.admit',
  summary: 'Turn a credential into a principal, and count it',
  role: 'admin',
  effect: 'read',
  input: z.strictObject({
    credential: z.union([
      z.strictObject({ key: z.string(), hash: z.string() }),
      z.strictObject({ subject: z.string(), groups: z.array(z.string()) }),
      z.strictObject({ refused: z.string() }),
    ]),
    address: z.string().optional(),
    count: z.boolean(),
    rateLimit: z.int(),
    lockout: z.strictObject({ attempts: z.int(), minutes: z.number() }),
  }),
  output: z.custom<Admission>(),
  example: { credential: { refused: '…' }, count: true, rateLimit: 600, lockout: { attempts: 10, minutes: 15 } },
})

/** How a door keeps a small value that it has sealed, such as a browser's session, where every replica finds it. */
export const deposit = defineOperation({
  name: 'governance.deposit',
  summary: 'Keep a sealed value for a while, read it, or take it away',
  role: 'admin',
  effect: 'write',
  verbatim: true,
  input: z.strictObject({
    slot: z.string().length(64),
    put: z.strictObject({ value: z.string(), expiresAt: field.time }).optional(),
    take: z.boolean().default(false).describe('Of all who take it at once, one gets it'),
  }),
  output: z.object({ value: z.string().optional() }),
  example: { slot: '0'.repeat(64) },
})
