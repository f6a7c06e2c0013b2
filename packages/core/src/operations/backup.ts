import { z } from 'zod'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'
import { verify } from './proof.js'

const contents = { path: z.string(), createdAt: z.string(), tenants: z.int(), entries: z.int() }

const backupFile = z.object({
  path: z.string(),
  kind: z.enum(['manual', 'scheduled', 'safety', 'migration']),
  createdAt: z.string(),
  bytes: z.int(),
})

export type BackupFile = z.output<typeof backupFile>

export const backup = defineOperation({
  name: 'backup',
  summary: 'Write the whole database to one file, while it stays in use',
  role: 'admin',
  effect: 'read',
  input: z.strictObject({
    path: field.path.optional().describe("The file to write (default: a new one in the database's backup folder)"),
    encrypt: z
      .boolean()
      .optional()
      .describe("With the passphrase, or else the database's master key (default: if there is either)"),
  }),
  output: z.object({ ...contents, bytes: z.int(), encrypted: z.boolean() }),
  positional: ['path'],
  files: ['path'],
  example: { path: 'memory.cairn' },
})

export const backups = defineOperation({
  name: 'backups',
  summary: 'List the backups of this database, the newest first',
  role: 'admin',
  effect: 'read',
  input: z.strictObject({}),
  output: z.object({ items: z.array(backupFile) }),
  example: {},
})

export const restore = defineOperation({
  name: 'restore',
  summary: 'Replace the whole database with a backup, after checking it and backing up what is there',
  role: 'admin',
  effect: 'destroy',
  input: z.strictObject({
    path: field.path.optional().describe('The backup'),
    latest: z.boolean().default(false).describe('In place of a path: the newest manual or scheduled backup'),
    dryRun: z.boolean().default(false).describe('Check the backup and change nothing'),
  }),
  output: z.object({
    ...contents,
    restored: z.boolean(),
    replaces: z.object({ tenants: z.int(), entries: z.int() }).describe('What the database held'),
    erasedAgain: z.int().optional().describe('Memories of the backup that had been erased since, and stay so'),
    safetyBackup: z.string().optional().describe('Where that was saved'),
  }),
  positional: ['path'],
  files: ['path'],
  verbatim: true,
  example: { path: 'memory.cairn' },
})

export const drill = defineOperation({
  name: 'drill',
  summary: 'Restore a backup into a scratch database and verify it there',
  role: 'admin',
  effect: 'read',
  input: z.strictObject({ path: field.path.optional().describe('The backup (default: the latest)') }),
  output: z.object({ ...contents, ok: z.boolean(), memories: z.int(), problems: verify.output.shape.problems }),
  positional: ['path'],
  files: ['path'],
  example: { path: 'memory.cairn' },
})
