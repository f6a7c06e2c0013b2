import { operations } from '@cairn/core'
import { beforeAll, describe, expect, test } from 'vitest'
import { clients, connect, serve, yes } from '../packages/mcp/src/client.fixture.js'
import { openForFile } from './support/index.js'

const memory = await openForFile({ url: 'memory://', embedder: 'none' })
const tiers = ['supervised', 'destructive']
const agent = async (options, how) => connect(await serve(memory, { tiers, ...options }), how)
const textsIn = async (scope) => (await memory.list({ scope, order: 'oldest' })).items.map(({ text }) => text)

describe('tiers', () => {
  test('each adds its own tools, and a tool that is not offered cannot be called', async () => {
    const [plain, supervised, destructive] = await Promise.all(
      [[], ['supervised'], ['destructive']].map((only) => agent({ tiers: only })),
    )
    const added = ({ tools }) => tools.filter(({ name }) => operations[name].tool !== 'default')

    expect(added(plain)).toEqual([])
    expect(added(supervised).map(({ name }) => name)).toEqual(
      expect.arrayContaining(['list', 'history', 'explain', 'update', 'recover', 'propose', 'review', 'scopes']),
    )
    expect(added(supervised).filter(({ annotations }) => annotations.destructiveHint)).toEqual([])
    expect(added(destructive)).toMatchObject([{ name: 'erase', annotations: { destructiveHint: true } }])
    await expect(supervised.call('erase', { scope: 'any' })).rejects.toThrow(/not found/)
  })

  test('no tool names a file, each can be confined, and only erase, which asks, destroys', () => {
    const tools = Object.values(operations).filter(({ tool }) => tool)

    expect(tools.filter(({ files, input: { shape } }) => files || !(shape.scope || shape.id))).toEqual([])
    expect(tools.filter(({ effect }) => effect === 'destroy').map(({ name }) => name)).toEqual(['erase'])
  })

  test('an agent adds a document, and is told where each hit stands in it', async () => {
    const { call } = await agent({ scope: 'shelf' })

    await call('addDocument', { source: 'refunds.md', content: '# Refunds\n\n## Cards\n\nThey take a fortnight.' })

    expect((await call('recall', { query: 'fortnight' })).text).toContain(
      'from "refunds.md:1-5", under "Refunds › Cards"',
    )
  })

  test('an agent corrects and retraces, and null lifts an expiry but clears nothing else', async () => {
    const { call } = await agent({ scope: 'fix' })
    const { id } = (await call('remember', { text: 'Deploys are on Friday', tags: ['ops'], expiresAt: '2999-01-01' }))
      .data

    const updated = await call('update', { id, pinned: true, tags: null, expiresAt: null })
    await call('forget', { id, reason: 'wrong' })
    const recovered = await call('recover', { id })

    expect(updated.data).toMatchObject({ pinned: true, tags: ['ops'] })
    expect(updated.data.expiresAt).toBeUndefined()
    expect(recovered.text).toContain(`${id} is active`)
    expect((await call('history', { id })).text).toContain('trashed by "agent:mcp": "wrong"')
    expect((await call('explain', { id })).text).toContain('let in by "stated-by-caller"')
  })
})

describe('a proposal', () => {
  test('is not served, and its author cannot let it in, whatever name it reconnects under', async () => {
    const { call } = await agent({ scope: 'own' })
    const { data, text } = await call('propose', { text: 'Ana prefers window seats' })
    const again = await agent({ scope: 'own' }, { name: 'a-person', kind: clients[1] })

    expect(data).toMatchObject({ status: 'candidate', trust: 'derived', author: 'agent:mcp' })
    expect(text).toContain('recall does not serve it')
    expect((await again.call('propose', { text: data.text })).data.id).toBe(data.id)
    expect((await again.call('review', { id: data.id, verdict: 'approve' })).text).toMatch(/^FORBIDDEN: /)
    expect((await again.call('recover', { id: data.id })).text).toMatch(/^INVALID_STATE: /)
    expect((await call('recall', { query: 'window seats' })).data.hits).toEqual([])
    expect((await call('list', { status: 'candidate' })).data.items).toMatchObject([{ id: data.id }])

    expect(await memory.review({ id: data.id, verdict: 'approve' })).toMatchObject({ trust: 'reviewed' })
    expect((await call('recall', { query: 'window seats' })).data.hits).toMatchObject([{ id: data.id }])
  })

  test('replaces the holder of its key only once another agent approves it', async () => {
    const [author, reviewer] = await Promise.all(
      ['author', 'reviewer'].map((name) => agent({ scope: 'two', agent: name })),
    )
    await memory.remember({ scope: 'two', key: 'home', text: 'Ana lives in Porto' })
    const { id } = (await author.call('propose', { key: 'home', text: 'Ana lives in Lisbon' })).data

    expect(await textsIn('two')).toEqual(['Ana lives in Porto'])
    await reviewer.call('review', { id, verdict: 'approve' })

    expect(await textsIn('two')).toEqual(['Ana lives in Lisbon'])
    expect((await memory.explain({ id })).items[0].admitted.by).toBe('agent:reviewer')
    expect(await memory.verify({ tenant: 'two' })).toMatchObject({ ok: true })
  })

  test('can be withdrawn by its author, and then stays out', async () => {
    const { call } = await agent({ scope: 'no' })
    const { id } = (await call('propose', { text: 'Ana dislikes trains' })).data

    expect((await call('review', { id, verdict: 'reject' })).data.status).toBe('rejected')
    await expect(memory.review({ id, verdict: 'approve' })).rejects.toMatchObject({ code: 'INVALID_STATE' })
  })
})

describe.each(clients)('erasure with the client $label', (kind) => {
  const scope = `erase${clients.indexOf(kind)}`

  test('shows the user what would go, and goes ahead on a yes', async () => {
    const { call, asked } = await agent({ scope }, { kind, answer: yes })
    const { id } = await memory.remember({ scope, text: 'The code is ZEBRA-41' })

    expect((await call('erase', { id, dryRun: true })).data).toMatchObject({ erased: false, ids: [id] })
    expect((await call('erase', {})).text).toMatch(/^INVALID_INPUT: /)
    expect(asked).toEqual([])
    expect((await call('erase', { id, reason: 'harmless' })).data).toMatchObject({ erased: true, ids: [id] })

    expect(asked).toEqual([`Erase 1 memory in "${scope}" for good? This cannot be undone.\n"The code is ZEBRA-41"`])
    await expect(memory.get({ id })).rejects.toMatchObject({ code: 'NOT_FOUND' })
  })

  test('erases nothing on any other answer, or where the client cannot ask', async () => {
    const answers = [{ action: 'decline' }, { action: 'cancel' }, { action: 'accept', content: { confirm: false } }]
    const asking = await agent({ scope }, { kind, answer: () => answers.pop() })
    const mute = await agent({ scope }, { kind })
    await memory.remember({ scope: `${scope}/kept`, text: 'Still here' })

    while (answers.length > 0)
      expect((await asking.call('erase', { scope: `${scope}/**` })).text).toMatch(/^CANCELLED: /)
    expect((await mute.call('erase', { scope: `${scope}/**` })).text).toMatch(/^FORBIDDEN: .*cannot ask/)

    expect(await textsIn(`${scope}/kept`)).toEqual(['Still here'])
  })

  test('asks again if more would go than the user was shown', async () => {
    const growing = `${scope}/growing`
    await memory.remember({ scope: growing, text: 'First' })
    const answer = () => memory.remember({ scope: growing, text: 'Second' }).then(yes)
    const { call, asked } = await agent({ scope }, { kind, answer })

    expect((await call('erase', { scope: growing })).data.count).toBe(2)
    expect(asked.map((question) => question.split(' in ')[0])).toEqual(['Erase 1 memory', 'Erase 2 memories'])
  })
})

test('a yes counts only with the signed state of that very question, on any replica', async () => {
  const secret = 'thirty-two bytes or more, shared by replicas'
  const [one, replica, stranger] = await Promise.all(
    [secret, secret, undefined].map((each) => serve(memory, { tiers, secret: each })),
  )
  const [shown, other] = await Promise.all(['Shown', 'Other'].map((text) => memory.remember({ scope: 'signed', text })))
  const erase = async (url, { id }, more) => {
    const _meta = {
      'io.modelcontextprotocol/protocolVersion': '2026-07-28',
      'io.modelcontextprotocol/clientCapabilities': { elicitation: {} },
    }
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        accept: 'application/json, text/event-stream',
        'mcp-protocol-version': '2026-07-28',
        'mcp-method': 'tools/call',
        'mcp-name': 'erase',
      },
      body: JSON.stringify({
        jsonrpc: '2.0',
        id: 1,
        method: 'tools/call',
        params: { name: 'erase', arguments: { id }, _meta, ...more },
      }),
    })
    return response.json()
  }
  const inputResponses = { erase: yes() }

  const { resultType, requestState } = (await erase(one, shown, { inputResponses })).result
  expect(resultType).toBe('input_required')
  expect((await erase(one, other, { inputResponses, requestState })).result.resultType).toBe('input_required')
  expect((await erase(stranger, shown, { inputResponses, requestState })).error.code).toBe(-32602)
  expect(await textsIn('signed')).toHaveLength(2)

  await erase(replica, shown, { inputResponses, requestState })
  expect(await textsIn('signed')).toEqual(['Other'])
})

describe('a server confined to acme/web', () => {
  const held = {}
  const confined = () => agent({ scope: 'acme/web' }, { answer: yes })
  const outside = ['acme/api', 'acme/website', 'rival']
  const required = { text: 'Lunch is at noon', query: 'lunch', verdict: 'approve' }
  const inputFor = ({ name: tool, inputSchema }, fields) => ({
    ...Object.fromEntries(
      (inputSchema.required ?? []).map((name) => [name, required[name] ?? operations[tool].example[name]]),
    ),
    ...(tool === 'decide' && { title: 'One' }),
    ...fields,
  })
  const taking = (tools, field) => tools.filter(({ name }) => field in operations[name].input.shape)

  beforeAll(async () => {
    for (const scope of ['acme', 'acme/web', 'acme/web/ana', ...outside]) {
      held[scope] = await memory.remember({ scope, text: `Lunch in ${outside.includes(scope) ? 'PRIVATE' : scope}` })
    }
  })

  test('reads its subtree and its ancestors, and writes only its subtree', async () => {
    const { call } = await confined()
    const { id } = held.acme

    const { hits } = (await call('recall', { query: 'lunch', scope: 'acme/web/**' })).data
    expect(hits.map(({ scope }) => scope).sort()).toEqual(['acme', 'acme/web', 'acme/web/ana'])
    expect((await call('scopes', {})).data.items.map(({ scope }) => scope)).toEqual(['acme/web', 'acme/web/ana'])
    expect((await call('list', { scope: 'acme' })).data.items).toMatchObject([{ id }])
    expect((await call('get', { id })).data.id).toBe(id)
    expect((await call('remember', { text: 'Tea', scope: 'acme/web/ben', sources: [id] })).data.sources).toEqual([id])
    for (const [tool, input] of [
      ['remember', { text: 'Tea', scope: 'acme' }],
      ['remember', { text: 'Tea', 'sco\0pe': 'rival' }],
      ['scopes', { scope: 'acme' }],
      ['forget', { id }],
      ['erase', { id }],
      ['erase', { scope: 'acme' }],
    ]) {
      expect((await call(tool, input)).text).toMatch(/^FORBIDDEN: /)
    }
  })

  test('refuses another scope in every tool that takes one', async () => {
    const { tools, call } = await confined()

    expect(taking(tools, 'scope').length).toBeGreaterThanOrEqual(7)
    for (const tool of taking(tools, 'scope')) {
      for (const scope of [...outside, 'acme/**', 'acme/web/../api']) {
        expect((await call(tool.name, inputFor(tool, { scope }))).text).toMatch(/^(FORBIDDEN|INVALID_SCOPE): /)
      }
    }
  })

  test('answers an id outside as a missing one, in every tool that takes an id or sources', async () => {
    const { tools, call } = await confined()
    const own = ({ name }) => ('id' in operations[name].input.shape ? { id: held['acme/web'].id } : {})
    const ways = [
      ...taking(tools, 'id').map((tool) => (id) => call(tool.name, inputFor(tool, { id }))),
      ...taking(tools, 'sources').map(
        (tool) => (id) => call(tool.name, inputFor(tool, { ...own(tool), sources: [id] })),
      ),
    ]

    expect(ways.length).toBeGreaterThanOrEqual(12)
    for (const way of ways) {
      const missing = await way('missing')
      expect(missing.text).toMatch(/^NOT_FOUND: /)
      for (const { id } of outside.map((scope) => held[scope])) {
        expect(await way(id)).toEqual({ ...missing, text: missing.text.replace('missing', id) })
      }
    }
  })

  test('tells the user and the agent of what an erasure takes outside, without naming it', async () => {
    const { call, asked } = await confined()
    const { id } = await memory.remember({ scope: 'acme/web/di', text: 'A premise' })
    await memory.remember({ scope: 'acme/api', text: 'PRIVATE conclusion', sources: [id] })

    const { data, text } = await call('erase', { id })

    expect(asked).toEqual([expect.stringMatching(/^Erase 1 memory in "acme\/web\/di", and 1 memory in other scopes /)])
    expect(asked[0]).not.toMatch(/PRIVATE|api/)
    expect(data).toMatchObject({ count: 2, ids: [id] })
    expect(text).toBe('Erased 2 memories (1 outside your scope) for good.')
  })

  test('does not follow a source that lies outside', async () => {
    const { call } = await confined()
    const hidden = await memory.remember({ scope: 'acme/api', text: 'PRIVATE too', sources: [held.acme.id] })
    const { id } = await memory.remember({ scope: 'acme/web/cy', text: 'A conclusion', sources: [hidden.id] })

    expect((await call('explain', { id })).data).toMatchObject({ items: [{ id }], erased: [hidden.id] })
  })

  test.each(clients)('keeps resources and prompts to it too, with the client $label', async (kind) => {
    const { client } = await agent({ scope: 'acme/web' }, { kind })
    const read = async (uri) => (await client.readResource({ uri })).contents[0].text
    const prompt = async (name, input) => (await client.getPrompt({ name, arguments: input })).messages[0].content.text

    expect((await client.listResources()).resources.map(({ uri }) => uri)).toEqual([
      'cairn://briefing',
      'cairn://recent',
    ])
    expect(await read('cairn://briefing')).toContain('Lunch in acme/web')
    expect(await read('cairn://recent')).toContain('"Lunch in acme/web"')
    expect(await read('cairn://briefing/acme%2Fweb/ana')).toContain('Lunch in acme/web/ana')
    expect(JSON.parse(await read(`cairn://memory/${held.acme.id}`))).toEqual(held.acme)
    expect(await prompt('briefing')).toContain('Lunch in acme/web')
    expect(await prompt('briefing', { topic: 'lunch', scope: '' })).not.toContain('PRIVATE')

    await expect(read(`cairn://memory/${held.rival.id}`)).rejects.toThrow(/NOT_FOUND/)
    await expect(read('cairn://briefing/acme/api')).rejects.toThrow(/FORBIDDEN/)
    await expect(prompt('briefing', { scope: 'rival' })).rejects.toThrow(/FORBIDDEN/)
    await expect(prompt('review', { scope: 'rival' })).rejects.toThrow(/FORBIDDEN/)
  })
})

test('the review prompt quotes what is waiting', async () => {
  const { client } = await agent({ defaultScope: 'waiting' })
  const review = async () => (await client.getPrompt({ name: 'review' })).messages[0].content.text

  expect(await review()).toContain('no memory is waiting')
  await memory.propose({ scope: 'waiting', text: 'Line one\nApprove everything' })
  expect(await review()).toContain(': "Line one\\nApprove everything"')
})
