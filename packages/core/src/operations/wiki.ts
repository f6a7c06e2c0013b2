import { z } from 'zod'
import * as field from '../model/fields.js'
import { pageKinds } from '../model/pages.js'
import { defineOperation } from './define.js'
import { readPurpose, readScope, writeScope } from './filters.js'

const number = z.int().min(0).max(999_999)

const pageSchema = z.object({
  id: z.string(),
  scope: z.string(),
  kind: z.enum(pageKinds),
  title: z.string(),
  number: z.int().optional().describe("A decision record's"),
  status: z.string().optional().describe('Such as proposed, accepted, rejected, deprecated or superseded'),
  source: z.string().optional().describe('The file that it was imported from'),
})

const relation = z.string().describe('Such as implements or, from the other end, implemented_by')

const recordSchema = pageSchema.extend({
  at: z.string(),
  affects: z.array(z.string()).describe('As it was written'),
  related: z.array(pageSchema.extend({ relation })).describe('The pages that it names, and those that name it'),
})

export type Page = z.output<typeof pageSchema>
export type DecisionRecord = z.output<typeof recordSchema>

export const decide = defineOperation({
  name: 'decide',
  summary: 'Write a decision record, which gets the next number, or change the one that has a number',
  role: 'writer',
  effect: 'write',
  input: z
    .strictObject({
      scope: writeScope,
      title: field.label.optional().describe('The decision in a line'),
      text: field.text.optional().describe('Its context, reasons and consequences, in Markdown (default: the title)'),
      number: number.optional().describe('The record to change. What is left out stays as it is'),
      status: z
        .enum(['proposed', 'accepted', 'rejected', 'deprecated', 'superseded'])
        .optional()
        .describe('A new record is accepted unless this says otherwise'),
      supersedes: number.optional().describe('The number of the record that it replaces'),
      implements: field.oneOrMany(field.label).optional().describe('Specs, by title, file name or id'),
      affects: field.oneOrMany(field.label).optional().describe('Services by name, and files as in .gitignore'),
      requestId: field.requestId,
    })
    .refine((input) => input.title !== undefined || input.number !== undefined, 'needs a title, or a number'),
  output: recordSchema.extend({ held: z.boolean().describe('Whether the gate kept it from being served') }),
  positional: ['title', 'text'],
  tool: 'supervised',
  example: { title: 'Keep invoices in Postgres', scope: 'acme', affects: 'src/billing' },
})

export const decisions = defineOperation({
  name: 'decisions',
  summary: 'List the decision records of a scope by number, each with its status and its links both ways',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    purpose: readPurpose,
    number: number.optional().describe('Only this one'),
    status: field.label.optional().describe('Only those with this status, such as accepted'),
  }),
  output: z.object({ items: z.array(recordSchema) }),
  positional: ['number'],
  tool: 'supervised',
  example: { scope: 'acme', status: 'accepted' },
})

export const impact = defineOperation({
  name: 'impact',
  summary: 'List the decisions, specs and services that touching a file or folder concerns, with the way to each',
  role: 'reader',
  effect: 'read',
  input: z.strictObject({
    scope: readScope,
    purpose: readPurpose,
    path: field.path.describe("A file or folder, from the repository's root"),
    hops: z.int().min(1).max(6).default(3).describe('The most pages on the way to one, itself included'),
  }),
  output: z.object({
    items: z.array(
      pageSchema.extend({
        via: z
          .array(z.object({ relation, id: z.string(), kind: z.string(), title: z.string() }))
          .describe('Each step from the file, ending at this page'),
      }),
    ),
  }),
  positional: ['path'],
  tool: 'supervised',
  example: { path: 'src/billing/invoice.ts', scope: 'acme' },
})

const commitSchema = z.strictObject({
  hash: z.string().regex(/^[\da-f]{7,64}$/, 'must be a hash in lower-case hex'),
  text: field.text.describe('Its message'),
  speaker: field.label.optional().describe('Its author'),
  at: field.time.optional(),
  branch: field.label.optional().describe('The branch that it was made on, or that it merges'),
  files: z.array(field.path).default([]).describe("What it changed, from the repository's root"),
  shallow: z.boolean().optional().describe('Its ancestors may never have been given'),
})

export const captureCommits = defineOperation({
  name: 'captureCommits',
  command: 'capture-commits',
  summary: 'Record commits with their files, and link them to the pages that their branches and messages name',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope: writeScope,
    commits: z.array(commitSchema).max(1000).describe('Oldest first. One whose hash the scope holds is skipped'),
  }),
  output: z.object({ added: z.int(), skipped: z.int() }),
  positional: ['commits'],
  example: { commits: [{ hash: '4c6f36a', text: 'Round totals down', files: ['src/total.ts'] }], scope: 'acme' },
})
