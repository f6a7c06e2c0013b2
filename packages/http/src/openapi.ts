import { errorCodes, type Operation } from '@cairn/core/internal'
import { z } from 'zod'

type Schema = Record<string, unknown>

const schemaAt = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` })
const json = (schema: Schema): Schema => ({ 'application/json': { schema } })
const stream = { 'text/event-stream': { schema: { type: 'string' } } }
const failure = { $ref: '#/components/responses/Failure' }
const failures = { '4XX': failure, '5XX': failure }
const text = { type: 'string' }

const failureSchema = z.object({
  error: z.object({
    code: z.string().describe(`For programs. It is one of ${errorCodes.join(', ')}, and more may be added`),
    message: z.string(),
    hint: z.string().describe('What to do next'),
    details: z.record(z.string(), z.unknown()).optional(),
  }),
})

/** OpenAPI 3.1, from the operations' definitions. Its server is relative, and so holds wherever it is mounted. */
export function openApi(operations: Operation[], version: string, server = '.'): Schema {
  const schemas = operations.flatMap(({ name, input, output, files = [] }) => [
    component(`${titleOf(name)}Input`, input, 'input', files),
    component(`${titleOf(name)}Output`, output, 'output'),
  ])
  const paths = Object.fromEntries(operations.map((each) => [`/v1/${each.name}`, { post: routeOf(each) }]))
  return {
    openapi: '3.1.0',
    info: { title: 'Cairn', version, description: 'Long-term memory for AI agents that can show its work.' },
    servers: [{ url: server }],
    security: [{ bearer: [] }],
    paths: {
      ...paths,
      '/v1/events': { ...paths['/v1/events'], get: eventStream },
      '/health': probe('isAlive', 'Whether the process answers'),
      '/ready': probe('isReady', 'Whether it can reach its database, and is not shutting down'),
    },
    components: {
      schemas: Object.fromEntries([...schemas, component('Failure', failureSchema, 'output')]),
      responses: { Failure: { description: 'A coded failure', content: json(schemaAt('Failure')) } },
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer', description: 'An API key or an OIDC token' } },
    },
  }
}

function routeOf({ name, summary, role, effect, input, example, files = [] }: Operation): Schema {
  const retry = { name: 'Idempotency-Key', in: 'header', description: 'Stands for requestId', schema: text }
  const body = { schema: schemaAt(`${titleOf(name)}Input`), example: without(example, files) }
  return {
    operationId: name,
    summary,
    description: `Needs the role ${role}.${effect === 'destroy' ? ' It cannot be undone.' : ''}`,
    tags: [effect],
    ...('requestId' in input.shape && { parameters: [retry] }),
    requestBody: { required: true, content: { 'application/json': body } },
    responses: {
      200: {
        description: 'The output. As events: any number of `progress`, then `result` or `error`',
        content: { ...json(schemaAt(`${titleOf(name)}Output`)), ...stream },
      },
      ...failures,
    },
  }
}

const eventStream = {
  operationId: 'streamEvents',
  summary: 'Follow what is stored, on any replica, with none skipped',
  tags: ['read'],
  parameters: [
    { name: 'scope', in: 'query', description: 'Only what a read there sees', schema: text },
    { name: 'cursor', in: 'query', description: 'Where to start: 0 is the beginning (default: now)', schema: text },
    { name: 'Last-Event-ID', in: 'header', description: 'Where to resume', schema: text },
  ],
  responses: {
    200: { description: '`stored` and `cursor` events, and last an `error`', content: stream },
    ...failures,
  },
}

function probe(operationId: string, summary: string): Schema {
  const content = json({ type: 'object', properties: { ok: { const: true } } })
  return {
    get: { operationId, summary, security: [], responses: { 200: { description: 'Yes', content }, ...failures } },
  }
}

/** A schema that refers to itself does so from where it stands in the document. */
function component(name: string, schema: z.ZodType, io: 'input' | 'output', hidden: readonly string[] = []) {
  const { $schema: _, ...made } = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override({ jsonSchema }) {
      // A later release may add to any output.
      if (io === 'output' && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties
    },
  })
  const shown = { ...made, ...(made.properties && { properties: without(made.properties, hidden) }) }
  return [
    name,
    JSON.parse(JSON.stringify(shown).replaceAll('"$ref":"#', `"$ref":"#/components/schemas/${name}`)),
  ] as const
}

function without(fields: object, names: readonly string[]): object {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)))
}

function titleOf(name: string): string {
  return name.replace(/(?:^|[^a-z\d]+)([a-z\d])/gi, (_, letter: string) => letter.toUpperCase())
}
