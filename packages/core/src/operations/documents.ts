import { z } from 'zod'
import * as field from '../model/fields.js'
import { defineOperation } from './define.js'
import { capture } from './write.js'

const { scope, private: isPrivate, classification, purposes } = capture.input.shape
const audience = { private: isPrivate, classification, purposes }
const position = z.int().min(1)

const chunkSchema = z.strictObject({
  text: field.text,
  section: z.array(field.label).max(16).optional().describe('The headings above it, the outermost first'),
  page: position.optional(),
  lines: z.tuple([position, position]).optional().describe('Its first and last line'),
})

const documentSchema = z.strictObject({
  source: field.path.describe('Its path, URL or other name. What the scope holds under it is replaced'),
  title: field.label.optional(),
  at: field.time.optional().describe('When it was written'),
  tags: field.tags.optional().describe('Its chunks get them too'),
  metadata: field.metadata.optional(),
  renamedFrom: field.path.optional().describe('The source that it had until now'),
  chunks: z.array(chunkSchema).max(1000),
  more: z.boolean().optional().describe('More chunks follow in a later call, so none is retired yet'),
  id: z.string().optional().describe('In each later call, the id that the first one gave'),
  earlier: z.array(z.string()).optional().describe('In the last call, the chunks that the others gave'),
})

const outcomeFields = {
  id: z.string().describe("The document's"),
  outcome: z.enum(['added', 'changed', 'unchanged', 'erased']).describe('erased: it was, and stays so'),
  added: z.int().describe('Chunks that are new'),
  skipped: z.int().describe('Chunks that were there already'),
  retired: z.int().describe('Chunks that it no longer has'),
}

export type Chunk = z.output<typeof chunkSchema>

export const addDocument = defineOperation({
  name: 'addDocument',
  command: 'add-document',
  summary: 'Keep a document, given by its content or a public URL, as passages that recall finds and cites',
  role: 'writer',
  effect: 'write',
  // What is made of it is screened, as it is captured.
  verbatim: true,
  input: z.strictObject({
    scope,
    url: field.path.optional().describe('A public http or https address'),
    content: field.text.optional().describe('Or the document itself: Markdown, text or HTML'),
    base64: field.text.optional().describe('Or the bytes of a file, such as a PDF, DOCX or EPUB'),
    source: field.path
      .optional()
      .describe('Its name, such as plan.md, under which a later version replaces it (default: the URL)'),
    title: field.label.optional().describe('Default: its own'),
    tags: field.tags.optional().describe('Labels to filter by'),
    ...audience,
  }),
  output: z.object({ ...outcomeFields, warning: z.string().optional().describe('Why a part could not be read') }),
  positional: ['url'],
  tool: 'supervised',
  example: { source: 'refunds.md', content: 'Refunds take 14 days.', scope: 'acme' },
})

export const captureDocuments = defineOperation({
  name: 'captureDocuments',
  command: 'capture-documents',
  summary: 'Record documents that are already split into chunks, replacing only the chunks that changed',
  role: 'writer',
  effect: 'write',
  input: z.strictObject({
    scope,
    documents: z.array(documentSchema).max(1000).describe('Each with a source and its chunks, in order'),
    ...audience,
  }),
  output: z.object({
    items: z.array(z.object({ ...outcomeFields, chunks: z.array(z.string()).describe("Its chunks' ids") })),
  }),
  positional: ['documents'],
  example: { documents: [{ source: 'plan.pdf', chunks: [{ text: 'We ship in May.', page: 1 }] }], scope: 'acme' },
})
