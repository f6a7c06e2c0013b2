import { rmSync } from 'node:fs'
import { concernsOf, newId, operations, roles } from '@cairn/core/internal'
import { hashingEmbedder, scriptedModel } from '@cairn/llm/testing'
import { beforeAll, describe, expect, test } from 'vitest'
import { backends, databaseUrl, openForFile, tempDir } from './support/index.js'
import { actingAs, answerOf } from './support/principals.js'
import { dumpOf, newKey } from './support/secrets.js'

// Everything here is derived from the operations' definitions, so a new one is tried as soon as it is defined.
// The database is encrypted, so that each is also shown to work under a key, and to leave no text in the clear.

const folder = tempDir()
const llm = scriptedModel(({ task }) => (task === 'extract' ? { claims: [] } : 'Nothing to add.'))
const url = await backends.at(-1).url()
const memory = await openForFile({
  url,
  encryption: { key: newKey() },
  embedder: hashingEmbedder(),
  reranker: 'none',
  llm: { models: [llm], cache: false, retries: 0 },
  backups: { folder },
  worker: false,
})

/** A tenant with two scopes. Each word in capitals stands only in memories that somebody must never be served. */
async function worldFor(tenant: string) {
  const [scope, sibling] = [`${tenant}/in`, `${tenant}/out`]
  const about = (word) => ({
    text: `Ana lives in Porto and eats ${word}`,
    subject: 'Ana',
    predicate: 'eats',
    object: word,
  })
  const cy = actingAs(memory, 'user:cy', { scope, role: 'writer' })
  const turns = (word) => ({ session: 'monday', turns: [{ speaker: 'Ana', text: `I am allergic to ${word}.` }] })
  const [theirs, own, secret] = await Promise.all([
    memory.remember({ scope, ...about('INSIDE') }),
    memory.remember({ scope: sibling, ...about('SIBLING') }),
    cy.remember({ scope, ...about('PRIVATE'), private: true, pinned: true }),
    memory.remember({ scope, ...about('RESTRICTED'), classification: 'restricted' }),
    memory.capture({ scope, ...turns('INSIDE') }),
    memory.capture({ scope: sibling, ...turns('SIBLING') }),
    cy.capture({ scope, ...turns('PRIVATE'), private: true }),
    ...(tenant === 'reads' ? [workIn(scope, 'INSIDE'), workIn(sibling, 'SIBLING')] : []),
  ])
  const [linked] = await Promise.all([
    memory.remember({ scope, text: 'Ana cooks INSIDE', sources: [own.id, theirs.id] }),
    memory.remember({ scope: sibling, text: 'Ana cooks SIBLING', sources: [theirs.id] }),
  ])
  await memory.settle()
  return { tenant, scope, sibling, theirs, own, secret, linked }
}

function workIn(scope, word) {
  return Promise.all([
    memory.registerAgent({ scope, card: { name: word, skills: [{ id: 'tests', name: 'Write tests' }] } }),
    memory.createTask({ scope, text: `Cook ${word}` }),
    memory.startSession({ scope, session: 'monday', state: { word } }),
    memory.openThread({ scope, text: `Buy ${word}` }),
    memory.request('openThread', { scope, text: 'Buy PRIVATE', private: true }, { principal: { id: 'user:cy' } }),
    memory.log({ scope, kind: 'journal', text: `Ate ${word}` }),
  ])
}

const note = (scope) => memory.remember({ scope, text: `A note, ${newId()}` })

/** What an example needs, beyond real scopes and ids, to be an input that works. */
const arranged = {
  review: async ({ scope }) => ({ id: (await memory.propose({ scope, text: `A guess, ${newId()}` })).id }),
  async resolve({ scope }) {
    const tie = { scope, subject: newId(), predicate: 'lives in', at: '2025-01-01' }
    const lives = (object) => memory.remember({ ...tie, object, text: `${tie.subject} lives in ${object}` })
    await lives('Braga')
    return { id: (await lives('Faro')).id }
  },
  recover: async ({ scope }) => ({ id: (await memory.forget({ id: (await note(scope)).id })).id }),
  addEntity: () => ({ aliases: 'Aninhas' }),
  mergeEntities: async ({ scope }) =>
    void (await Promise.all(['A. Silva', 'Ana Silva'].map((name) => memory.addEntity({ scope, name })))),
  unlink: async ({ scope }) => void (await memory.link({ scope, from: 'Ana', to: 'Billing' })),
  path: async ({ scope }) => void (await memory.link({ scope, from: 'Ana', to: 'Postgres' })),
  updateSession: async ({ scope }) => void (await memory.startSession({ scope, session: 'monday' })),
  updateThread: async ({ scope }) => ({ id: (await memory.openThread({ scope, text: 'Cook' })).id }),
  async render({ scope }) {
    await memory.remember({
      scope,
      kind: 'skill',
      key: 'release',
      text: 'Tag INSIDE {{version}}',
      metadata: { parameters: ['version'] },
    })
  },
  async impact({ scope, sibling }) {
    await memory.decide({ scope, title: 'Bill INSIDE', affects: 'src/billing' })
    await memory.decide({ scope: sibling, title: 'Bill SIBLING', affects: 'src/billing' })
    const record = { scope, kind: 'adr', text: 'Bill RESTRICTED', classification: 'restricted' }
    await memory.remember({ ...record, metadata: { affects: 'src/billing', status: 'accepted', related: 1 } })
  },
  journal: () => ({ day: undefined }),
  surface: () => ({ query: 'What does Ana eat?', unusedSince: '2999-01-01' }),
  registerAgent: () => ({ card: { name: newId(), skills: [] } }),
  claimTask: async ({ scope }) => void (await memory.createTask({ scope, text: 'Cook INSIDE' })),
  updateTask: async ({ scope }) => {
    const { id } = await memory.createTask({ scope, text: 'Cook' })
    return { id, stage: 'cancelled', lease: undefined, result: undefined }
  },
  move: ({ scope }) => ({ to: `${scope}/moved` }),
  replay: async ({ tenant }) => ({ entries: (await memory.entries({ tenant, limit: 1 })).items }),
  revokeKey: async ({ scope }) => ({ id: (await memory.createKey({ scope, role: 'reader', name: 'INSIDE' })).id }),
  listKeys: async ({ scope }) => void (await memory.createKey({ scope, role: 'reader', name: 'INSIDE' })),
  listGrants: async ({ scope }) => void (await memory.addGrant({ scope, role: 'reader', subject: 'user:INSIDE' })),
  listTeams: async ({ scope }) => void (await memory.addMember({ team: scope, member: 'user:INSIDE' })),
  revokeGrant: async ({ scope }) => void (await memory.addGrant({ subject: 'user:ana', scope, role: 'reader' })),
  removeMember: async ({ scope }) => void (await memory.addMember({ team: scope, member: 'user:ana' })),
  restore: async () => ({ latest: Boolean(await memory.backup()), dryRun: true }),
  // A drill of a real backup starts a second database, which the tests of backups do.
  drill: () => rmSync(folder, { recursive: true, force: true }),
}

/** The operations whose handler, once reached, has nothing to work on here. */
const endsIn = { drill: 'NOT_FOUND', scrub: databaseUrl ? 'INVALID_INPUT' : undefined }

/** The top-level fields of an operation that name a scope, a tenant or a memory, each with whether it is a list. */
function namingFields(operation) {
  const { properties } = operation.input.toJSONSchema({ io: 'input', unrepresentable: 'any' })
  return Object.entries(properties).flatMap(([field, { type }]) => {
    const shaped = (value) => (type === 'array' ? [value] : value)
    return concernsOf(operation, { [field]: shaped('x') }).map(({ a }) => ({ field, a, shaped }))
  })
}

/** Those that name a memory, and those that take an id or else a name. */
function idFields(operation) {
  const takesId = ([, { description }]) => /id(, or| or name)|or an entity's id/.test(description)
  const either = Object.entries(operation.input.shape).filter(takesId)
  return [
    ...namingFields(operation).filter(({ a }) => a === 'memory'),
    ...either.map(([field]) => ({ field, shaped: (id) => id })),
  ]
}

/** The example, pointed at one scope of a world. */
async function inputFor(operation, world) {
  const { example, files = [], effect } = operation
  const input = Object.fromEntries(Object.entries(example).filter(([field]) => !files.includes(field)))
  const fields = namingFields(operation)
  const named = fields.filter(({ field }) => field in example)
  for (const { field, a, shaped } of named.length > 0 ? named : fields.filter(({ a }) => a !== 'memory').slice(0, 1)) {
    const id = async () => (effect === 'read' ? world.linked : await note(world.scope)).id
    input[field] = shaped(a === 'memory' ? await id() : world[a])
  }
  if ('dryRun' in input) input.dryRun = false
  return { ...input, ...(await arranged[operation.name]?.(world)) }
}

/** All that a refused request must leave as it was. */
function snapshot({ tenant }) {
  const scope = tenant
  return Promise.all([
    memory.heads({ tenant }),
    memory.listKeys({ scope }),
    memory.listGrants({ scope }),
    memory.listTeams({ scope }),
  ])
}

const readWorld = await worldFor('reads')

describe.each(Object.values(operations))('$name', (operation) => {
  const { name, effect, reach } = operation
  const suffices = (role) => roles.indexOf(role) >= roles.indexOf(operation.role)
  const ask = (role, scope, input) => answerOf(actingAs(memory, `user:${role}`, { scope, role })[name](input))
  /** What the caller is told, and what any model was told on the caller's behalf. */
  const told = (answer) => JSON.stringify([answer, llm.requests.splice(0)])
  let world = readWorld
  let input = {}
  let concerns = []
  /** The least that a grant must cover for this input. */
  let needed = '**'

  beforeAll(async () => {
    if (effect !== 'read') world = await worldFor(name.toLowerCase())
    input = await inputFor(operation, world)
    concerns = concernsOf(operation, input)
    const isWhole = reach === 'database' || (concerns.length === 0 && !reach)
    needed = isWhole ? '**' : concerns.some(({ a }) => a === 'tenant') ? world.tenant : world.scope
    llm.requests.length = 0
  })

  test('from outside, no role is served, told or allowed to change anything', async () => {
    const before = await snapshot(world)
    const outside = [world.sibling, 'rival', ...(needed === world.scope ? [] : [world.scope])]

    for (const scope of outside) {
      for (const role of roles) {
        const answer = await ask(role, scope, input)

        // Only what names nothing and keeps to its caller's grants may answer at all.
        if (concerns.length > 0 || !reach) expect(answer.error?.code).toMatch(/^(FORBIDDEN|NOT_FOUND)$/)
        expect(told(answer)).not.toMatch(/INSIDE|PRIVATE|RESTRICTED/i)
      }
    }
    // Nor is there a way round through the scope above.
    for (const { field } of namingFields(operation).filter(({ a }) => a === 'scope')) {
      for (const above of [world.tenant, `${world.tenant}/**`]) {
        const answer = await ask('admin', world.sibling, { ...input, [field]: above })
        expect(told(answer)).not.toMatch(/INSIDE|PRIVATE|RESTRICTED/i)
      }
    }
    expect(await snapshot(world)).toEqual(before)
  })

  for (const { field, shaped } of idFields(operation)) {
    test(`another's id in ${field} answers as a missing one`, async () => {
      const own = await inputFor(operation, { ...world, scope: world.sibling, linked: world.own })
      const missing = newId()

      // To an admin of the whole tenant, a private memory is still another's.
      for (const [scope, { id }] of [
        [world.sibling, world.theirs],
        [world.tenant, world.secret],
      ]) {
        const hidden = await ask('admin', scope, { ...own, [field]: shaped(id) })
        const absent = await ask('admin', scope, { ...own, [field]: shaped(missing) })

        expect(told(hidden)).not.toMatch(id === world.secret.id ? /\bPRIVATE\b/ : /INSIDE/)
        expect(JSON.stringify(hidden)).toBe(JSON.stringify(absent).replaceAll(missing, id))
      }
    })
  }

  if (reach === 'narrowed') {
    test("with no scope, it keeps to the caller's own", async () => {
      const { scope, ...unscoped } = input

      const answer = await ask('admin', world.sibling, unscoped)

      expect(told(answer)).not.toMatch(new RegExp(`INSIDE|PRIVATE|RESTRICTED|${world.scope}`, 'i'))
    })
  }

  test.each(roles)('from inside, a %s gets what its role allows, and nothing else', async (role) => {
    if (!suffices(role)) {
      const before = await snapshot(world)
      expect((await ask(role, needed, input)).error?.code).toBe('FORBIDDEN')
      expect(await snapshot(world)).toEqual(before)
      return
    }
    const fresh = effect === 'read' ? input : await inputFor(operation, world)
    const others = () => memory.list({ scope: world.sibling, status: ['active', 'candidate'], structural: true })
    const before = effect === 'read' ? undefined : await others()

    const answer = await ask(role, needed, fresh)

    expect(answer.error?.code, answer.error?.message).toBe(endsIn[name])
    const barred = ['PRIVATE', needed === world.scope && 'SIBLING', role !== 'admin' && 'RESTRICTED'].filter(Boolean)
    expect(told(answer)).not.toMatch(new RegExp(`\\b(${barred.join('|')})\\b`))
    if (before && needed === world.scope) expect(await others()).toEqual(before)
  })

  for (const field of operation.files ?? []) {
    test(`no grant lets ${field} name a file`, async () => {
      const { error } = await ask('admin', '**', { ...input, [field]: `${folder}/any` })

      expect(error).toMatchObject({ code: 'FORBIDDEN', message: expect.stringContaining('file') })
    })
  }
})

test('a field that is called like a scope or an id has the type by which it is checked', () => {
  const untyped = Object.values(operations).flatMap((operation) => {
    const typed = namingFields(operation).map(({ field }) => field)
    return Object.keys(operation.input.shape)
      .filter((field) => /^(scopes?|tenants?|ids?|sources)$/.test(field) && !typed.includes(field))
      .map((field) => `${operation.name}.${field}`)
  })

  expect(untyped).toEqual(['revokeKey.id'])
})

test.skipIf(!databaseUrl)('after every operation, a dump holds no remembered word', async () => {
  const remembered = /\b(porto|eats|cooks|allergic|monday|aninhas|silva|billing|guess|sibling)\b/gi
  // Each phrase of each example. An API key's name is not remembered, and stays in the clear.
  const examples = Object.values(operations).flatMap(({ name, example }) => (name === 'createKey' ? [] : example))
  const phrases = JSON.stringify(examples).match(/[a-z]+( [a-z]+)+/gi)

  const dump = await dumpOf(url)

  expect(dump.match(/\breads\/out\b/)).not.toBeNull()
  expect(dump.match(remembered)).toBeNull()
  expect(phrases.filter((phrase) => dump.includes(phrase))).toEqual([])
})
