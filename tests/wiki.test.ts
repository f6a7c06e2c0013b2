import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { newId } from '@cairn/core/internal'
import { createMcpServer } from '@cairn/mcp'
import { Client, InMemoryTransport } from '@modelcontextprotocol/client'
import { describe, expect, test } from 'vitest'
import { databaseUrl, open, openForFile, tempDir } from './support/index.js'
import { actingAs } from './support/principals.js'
import { anyDatabase } from './support/server.js'
import { NOTHING, newVault } from './support/vault.js'

const options = { url: await anyDatabase(), embedder: 'none', worker: false }
const memory = await openForFile(options)
const newScope = () => `t${newId()}`
const recordsOf = async (scope) => (await memory.decisions({ scope })).items
const summariesOf = async (scope) =>
  (await recordsOf(scope)).map(({ number, title, status }) => [number, title, status])
const linksOf = ({ related }) => related.map(({ relation, title }) => `${relation} ${title}`).sort()

describe('decision records', () => {
  test('concurrent writers get the numbers from 1 on, each once, and a retry gets its own again', async () => {
    const scope = newScope()
    const writers = [memory, databaseUrl ? await open(options) : memory]
    const write = (index) =>
      writers[index % 2].decide({ scope, title: `Choice ${index}`, text: 'The same words', requestId: `r${index}` })

    const written = await Promise.all(Array.from({ length: 24 }, (_, index) => write(index)))

    const all = Array.from({ length: 24 }, (_, index) => index + 1)
    expect(written.map(({ number }) => number).sort((a, b) => a - b)).toEqual(all)
    expect(await write(7)).toEqual(written[7])
    await memory.settle()
    expect(await recordsOf(scope)).toEqual(
      written.map(({ held, ...record }) => record).sort((a, b) => a.number - b.number),
    )
  })

  test('the number of a forgotten, erased or hidden record is not given again', async () => {
    const scope = newScope()
    await memory.forget({ id: (await memory.decide({ scope, title: 'One' })).id })
    await memory.erase({ id: (await memory.decide({ scope, title: 'Two' })).id })
    await memory.remember({ scope, kind: 'adr', text: 'Three', classification: 'restricted' })
    await memory.settle()

    const next = await actingAs(memory, 'user:cy', { scope, role: 'writer' }).decide({ scope, title: 'Four' })

    expect(next.number).toBe(4)
  })

  test('a record that waits for review takes its number when it is approved', async () => {
    const scope = newScope()
    await memory.configure({ scope, gate: { stated: 'person' } })
    const [refused, wanted] = [
      await memory.decide({ scope, title: 'No' }),
      await memory.decide({ scope, title: 'Yes' }),
    ]
    expect(wanted.held).toBe(true)

    await memory.review({ id: refused.id, verdict: 'reject' })
    await memory.review({ id: wanted.id, verdict: 'approve' })
    await memory.settle()

    expect(await summariesOf(scope)).toEqual([[1, 'Yes', 'accepted']])
  })

  test('a record keeps its number when its metadata is replaced', async () => {
    const scope = newScope()
    const { id } = await memory.decide({ scope, title: 'One' })
    await memory.decide({ scope, title: 'Two' })

    await memory.supersede({ id, text: 'Reworded', metadata: { status: 'deprecated' } })
    await memory.settle()

    expect(await summariesOf(scope)).toEqual([
      [1, 'One', 'deprecated'],
      [2, 'Two', 'accepted'],
    ])
  })

  test('of two records with one number, the first to be written keeps it, in whichever order they came', async () => {
    const scope = newScope()
    const { id } = await memory.decide({ scope, title: 'Here' })
    await memory.remember({ scope, kind: 'adr', text: 'Copy', metadata: { number: 1 } })
    await memory.supersede({ id, text: 'Edited since the copy' })
    await memory.settle()
    expect((await recordsOf(scope)).map(({ title }) => title)).toEqual(['Here', 'Copy'])

    await memory.remember({ scope, kind: 'adr', text: 'From a peer', at: '2020-01-01', metadata: { number: 2 } })
    await memory.settle()

    expect((await recordsOf(scope)).map(({ title }) => title)).toEqual(['Here', 'From a peer', 'Copy'])
  })

  test('a record that is only a title has its new title for its text', async () => {
    const scope = newScope()
    await memory.decide({ scope, title: 'Use MySLQ' })

    const { id } = await memory.decide({ scope, number: 1, title: 'Use MySQL' })

    expect((await memory.get({ id })).text).toBe('Use MySQL')
  })

  test('links hold both ways through new versions, and only an agreed record retires another', async () => {
    const scope = newScope()
    const spec = await memory.remember({ scope, kind: 'spec', title: 'Checkout', text: 'One page.' })
    await memory.decide({ scope, title: 'Use MySQL' })
    await memory.decide({ scope, title: 'Use Postgres', status: 'proposed', supersedes: 1, implements: 'checkout' })
    await memory.settle()
    expect((await recordsOf(scope))[0].status).toBe('accepted')

    const accepted = await memory.decide({ scope, number: 2, status: 'accepted' })
    const next = await memory.supersede({ id: spec.id, text: 'Two pages.' })
    await memory.settle()

    const [old, current] = await recordsOf(scope)
    expect([old.status, linksOf(old)]).toEqual(['superseded', ['superseded_by Use Postgres']])
    expect(linksOf(current)).toEqual(['implements Checkout', 'supersedes Use MySQL'])
    const { items } = await memory.path({ scope, from: next.id, to: old.id })
    expect(items.map(({ id }) => id)).toEqual([next.id, accepted.id, old.id])
    expect((await memory.context({ scope, query: 'MySQL', maxTokens: 500 })).text).toContain('record 1 (superseded)')
    expect((await memory.strength({ id: old.id })).halfLife).toBeNull()
  })

  test.each([
    [{ title: 'A', supersedes: 9 }, 'NOT_FOUND'],
    [{ title: 'A', implements: 'no such spec' }, 'NOT_FOUND'],
    [{ number: 1, supersedes: 1 }, 'INVALID_INPUT'],
    [{ text: 'No title' }, 'INVALID_INPUT'],
  ])('%j is refused, and costs no number', async (input, code) => {
    const scope = newScope()
    await memory.decide({ scope, title: 'One' })

    await expect(memory.decide({ scope, ...input })).rejects.toMatchObject({ code })

    expect((await memory.decide({ scope, title: 'Two' })).number).toBe(2)
  })

  test('MADR and Nygard folders import with their numbers, statuses and links, and numbering goes on from them', async () => {
    const { root, scope } = newVault(memory, {
      '0001-use-mysql.md': Buffer.from(
        '\uFEFF# 1. Use MySQL\r\n\r\nDate: 2019-03-04\r\n\r\n## Status\r\n\r\nSuperceded by [2. Café](0002-caf%C3%A9.md)\r\n\r\n## Decision\r\n\r\nMySQL.\r\n',
        'utf16le',
      ),
      '0002-café.md':
        '# Café\n\n* Status: accepted\n\n## Decision Outcome\n\nSee [this](0005-hold.md).\n\n```\nSupersedes [x](0005-hold.md)\n```',
      '0005-hold.md': '---\nstatus: on hold\n---\n# Wait\n\n## Decision Outcome\n\nLater.',
      '0006-old.md': '---\nstatus: "superseded by ADR-0005"\n---\n# Hurry\n\n## Decision Outcome\n\nNow.',
      '0000-template.md': '# Title\n\n## Decision',
      '2024-01-02-minutes.md': '# Minutes\n\n## Decision\n\nLunch.',
    })

    expect((await memory.import({ paths: root, scope })).problems).toEqual([])

    const records = await recordsOf(scope)
    expect(records.map((each) => [each.number, each.title, each.status, linksOf(each)])).toEqual([
      [1, 'Use MySQL', 'superseded', ['superseded_by Café']],
      [2, 'Café', 'accepted', ['mentions Wait', 'supersedes Use MySQL']],
      [5, 'Wait', 'on hold', ['mentioned_by Café', 'supersedes Hurry']],
      [6, 'Hurry', 'superseded', ['superseded_by Wait']],
    ])
    expect(records[0].at).toBe('2019-03-04T00:00:00.000Z')
    expect((await memory.stats({ scope })).byKind.document).toBe(2)
    expect((await memory.import({ paths: root, scope })).added).toBe(0)
    expect((await memory.decide({ scope, title: 'Next' })).number).toBe(7)
    await expect(memory.decide({ scope, number: 2, status: 'rejected' })).rejects.toMatchObject({
      code: 'INVALID_STATE',
    })
  })
})

describe('skills', () => {
  const release = {
    kind: 'skill',
    key: 'Release notes',
    text: 'Write up {{version}} for {{ audience }}.{{extra}} Keep {{this}}.',
    metadata: {
      description: 'Drafts notes: short ones',
      parameters: [
        'version',
        { name: 'audience', default: 'users', description: 'Who reads them' },
        { name: 'extra', required: false },
      ],
    },
  }
  const name = 'release-notes'

  test('declared parameters are filled in once, and other braces are left', async () => {
    const scope = newScope()
    await memory.remember({ scope, ...release })

    const { text } = await memory.render({ scope: `${scope}/web`, name, values: { version: '{{audience}} $&' } })

    expect(text).toBe('Write up {{audience}} $& for users. Keep {{this}}.')
    await expect(memory.render({ scope, name })).rejects.toThrow('needs a value for version')
    await expect(memory.render({ scope, name, values: { version: 1, verison: 2 } })).rejects.toThrow(
      'no parameter verison',
    )
  })

  test('the nearest scope has a name, and a claim with none is no template', async () => {
    const scope = newScope()
    await memory.remember({ scope: `${scope}/web`, kind: 'skill', title: 'Déploy', text: 'Near' })
    await memory.remember({ scope, kind: 'skill', key: 'deploy', text: 'Far' })
    await memory.remember({ scope, kind: 'skill', text: 'Know-how' })

    expect((await memory.skills({ scope: `${scope}/web` })).items).toMatchObject([{ name: 'deploy', text: 'Near' }])
  })

  test('parameters cannot pass the gate by, and wrong ones are named', async () => {
    const scope = newScope()
    const { id } = await memory.remember({ scope, ...release, metadata: { parameters: ['two words'] } })

    await expect(memory.update({ id, metadata: release.metadata })).rejects.toMatchObject({ code: 'INVALID_STATE' })
    await expect(memory.render({ scope, name })).rejects.toThrow('distinct names of one word')
  })

  test('a skill is an MCP prompt from when it is kept', async () => {
    const scope = newScope()
    const [near, far] = InMemoryTransport.createLinkedPair()
    const client = new Client({ name: 'test', version: '0' })
    await Promise.all([createMcpServer(memory, { scope }).connect(far), client.connect(near)])
    await memory.remember({ scope, ...release })
    await memory.remember({ scope, kind: 'skill', key: 'remember', text: 'An impostor' })
    await memory.propose({ scope, kind: 'skill', key: 'unreviewed', text: 'A guess' })

    const { prompts } = await client.listPrompts()
    const { messages } = await client.getPrompt({ name, arguments: { version: '2.1', audience: '' } })

    expect(prompts.map((each) => each.name)).toEqual(['briefing', 'remember', name])
    expect(prompts[2].arguments.map(({ required }) => required)).toEqual([true, false, false])
    expect(messages[0].content.text).toBe('Write up 2.1 for users. Keep {{this}}.')
    await expect(client.getPrompt({ name: 'unreviewed' })).rejects.toMatchObject({ code: -32602 })
    await client.close()
  })

  test("an export writes SKILL.md inside its folder, and replaces no file of the user's", async () => {
    const [scope, path] = [newScope(), tempDir()]
    const { id } = await memory.remember({ scope, ...release, key: '../Release notes' })
    const file = join(path, name, 'SKILL.md')

    await memory.export({ scope, path, format: 'skills' })

    expect(await memory.export({ scope, path, format: 'skills' })).toEqual({ format: 'skills', count: 1 })
    const head = `---\nname: ${name}\ndescription: "Drafts notes: short ones"\nmetadata:\n  cairn-id: ${id}\n---\n`
    expect(readFileSync(file, 'utf8')).toContain(`${head}\n${release.text}\n`)
    expect(readFileSync(file, 'utf8')).toContain('- `{{audience}}` (default: "users"): Who reads them\n')
    writeFileSync(file, 'My own')
    await expect(memory.export({ scope, path, format: 'skills' })).rejects.toMatchObject({ code: 'FILE_UNWRITABLE' })
    expect(readFileSync(file, 'utf8')).toBe('My own')
  })

  test('records and skills go through a vault into another scope as they were', async () => {
    const vault = newVault(memory)
    const { scope } = vault
    await memory.decide({ scope, title: 'Use MySQL' })
    await memory.decide({ scope, title: 'Use Postgres', text: 'For vectors.', supersedes: 1, affects: 'db/**' })
    await memory.remember({ scope, ...release })
    await memory.settle()
    await vault.sync()
    await memory.settle()
    expect(await vault.sync()).toEqual(NOTHING)

    const copy = newVault(memory, vault.files())
    await copy.sync()
    await memory.settle()

    const essence = async (scope) => [
      (await recordsOf(scope)).map((each) => [each.number, each.title, each.status, each.affects, linksOf(each)]),
      (await memory.skills({ scope })).items.map(({ id, scope, ...skill }) => skill),
    ]
    expect(await essence(copy.scope)).toEqual(await essence(scope))
    expect((await essence(scope)).flat()).toHaveLength(3)
  })

  test('a record that is written or copied in a vault gets the next number, in its file too', async () => {
    const vault = newVault(memory, { 'Skill.md': '---\nkind: skill\nparameters:\n  who: A name\n---\nHi {{who}}' })
    const { scope } = vault
    const sync = async () => [await vault.sync(), await memory.settle(), await vault.sync()]
    await memory.decide({ scope, title: 'One' })
    await sync()

    vault.write('Two.md', vault.read('One.md'))
    await sync()
    vault.write('Three.md', '---\nkind: adr\nstatus: accepted\nsupersedes: "[[One]]"\n---\nBetter.')
    vault.edit('Skill.md', 'who: A name', 'who: { default: you }')
    await sync()

    expect(await summariesOf(scope)).toEqual([
      [1, 'One', 'superseded'],
      [2, 'Two', 'accepted'],
      [3, 'Three', 'accepted'],
    ])
    expect(vault.read('Three.md')).toContain('number: 3\n')
    expect(vault.read('One.md')).toContain('status: superseded\n')
    expect((await memory.render({ scope, name: 'skill' })).text).toBe('Hi you')
  })
})
