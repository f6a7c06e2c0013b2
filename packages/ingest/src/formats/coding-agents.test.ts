import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { fileWith, imported, jsonl, recordingBus } from '../files.fixture.js'
import { importFiles } from '../index.js'
import { readTranscript } from '../transcript.js'
import { claudeSession, codexSession, OUR_CONTEXT } from './transcripts.fixture.js'

describe('a Claude Code transcript', () => {
  test('gives what was said and a line for each call, under the keys that a hook gives them', async () => {
    const { user, says, thinks, calls, result } = claudeSession()
    const content = jsonl([
      { type: 'from-the-future' },
      user([
        { type: 'text', text: '<system-reminder>Be brief</system-reminder>' },
        { type: 'image' },
        { type: 'text', text: `Fix the tax\n${OUR_CONTEXT}` },
      ]),
      thinks('Hmm'),
      says('Looking.'),
      calls('Write', { content: 'A whole file', file_path: 'tax.ts' }),
      result('Written'),
      42,
      { type: 'attachment', sessionId: 'c0ffee', attachment: { content: OUR_CONTEXT } },
      says('Fixed.'),
    ])

    const { said, stored, problems } = await imported(content)

    expect(problems).toEqual([])
    expect(said).toEqual([
      'user: Fix the tax',
      'assistant: Looking.',
      'assistant: [tool] Write: tax.ts',
      'assistant: Fixed.',
    ])
    const [{ session, turns }] = (await readTranscript(fileWith(content))).captures
    expect(stored).toEqual(turns.map((turn) => ({ session, ...turn })))
    expect(stored.map(({ key }) => key)).toMatchInlineSnapshot(`
      [
        "u1",
        "reply-86cbf6140024b22f",
        "toolu_3",
        "reply-edda4cb5806ecf37",
      ]
    `)
  })

  test.each([
    ['Skill text', { isMeta: true }, []],
    ['Search the code', { isSidechain: true }, []],
    ['This session is being continued', { isCompactSummary: true }, []],
    ['[Request interrupted by user]', {}, []],
    ['<local-command-stdout>ok</local-command-stdout>', {}, []],
    ['<task-notification>never closed', {}, []],
    [OUR_CONTEXT, {}, []],
    ['<command-name>/clear</command-name><command-args></command-args>', {}, []],
    [
      '<command-message>fix</command-message><command-name>/fix</command-name><command-args>VAT</command-args>',
      {},
      ['/fix VAT'],
    ],
    ['<bash-input>ls</bash-input>', {}, ['!ls']],
    ['What is a <system-reminder>?', {}, ['What is a <system-reminder>?']],
    ['A <system-reminder> is?\n<system-reminder>x</system-reminder>', {}, ['A <system-reminder> is?']],
  ])('of the user line %j keeps only what was typed', async (text, fields, kept) => {
    const { stored, problems } = await imported(jsonl([claudeSession().user(text, fields)]))

    expect([stored.map(({ text }) => text), problems]).toEqual([kept, []])
  })

  test.each([
    [{ command: 'cat <<E\nbody\nE' }, 'Bash: cat <<E …'],
    [{ command: `${'x '.repeat(70)}ghp_${'a'.repeat(36)}` }, `Bash: ${'x '.repeat(70)}…`],
    [{ command: `echo <private>${'my secret '.repeat(30)}</private>` }, 'Bash: echo'],
    [{ todos: [] }, 'Bash'],
  ])('traces a call on one line, with no half of a secret (%#)', async (input, trace) => {
    expect((await imported(jsonl([claudeSession().calls('Bash', input)]))).said).toEqual([`assistant: [tool] ${trace}`])
  })

  test('cut off anywhere and then whole, adds each turn once', async () => {
    const { user, says, calls } = claudeSession()
    const repeated = says('Done.')
    const lines = [user('Go'), repeated, calls('Read', {}), user('Go'), says('Done.'), repeated]
    const whole = jsonl(lines)

    for (let cut = jsonl([lines[0]]).length; cut < whole.length; cut += 97) {
      const { bus, stored } = recordingBus()
      const first = await importFiles(bus, { paths: fileWith(whole.slice(0, cut)) })
      const second = await importFiles(bus, { paths: fileWith(whole) })

      expect([...first.problems, ...second.problems]).toEqual([])
      expect(stored.map(({ text }) => text)).toEqual(['Go', 'Done.', '[tool] Read', 'Go', 'Done.'])
    }
  })

  test('passes over a last line that is cut off at any byte, but not one that is wrong', async () => {
    const first = jsonl([claudeSession().user('a')])
    const last = Buffer.from('{"a":[1.5,true,null],"b":{"c":"é\\u001b\\n汇"},"d":-1}')
    const problemsWith = async (bytes) => {
      const stdin = Readable.from([first, bytes])
      return (await importFiles(recordingBus().bus, { paths: '-' }, { stdin })).problems
    }

    for (let cut = 1; cut < last.length; cut++) expect(await problemsWith(last.subarray(0, cut)), `${cut}`).toEqual([])
    expect(await problemsWith('{"a":1,}')).toMatchObject([{ line: 2 }])
  })

  test('reports a broken line that is not the last', async () => {
    const { user } = claudeSession()

    const { said, problems } = await imported(`${jsonl([user('a')])}{"type":"us\n${jsonl([user('b')])}`)

    expect(said).toHaveLength(2)
    expect(problems).toMatchObject([{ line: 2, code: 'INVALID_INPUT' }])
  })

  test('goes to the scope of the folder that it started in, or nowhere', async () => {
    const { bus } = recordingBus()
    const scopes = []
    bus.use(({ input }, next) => scopes.push([input.scope, input.turns.length]) && next())
    const { user } = claudeSession()
    const paths = [[user('a'), user('b', { cwd: '/home/ana/shop/web' })], [user('c', { cwd: '/diary' })]]

    await importFiles(
      bus,
      { paths: paths.map((lines) => fileWith(jsonl(lines))) },
      { scopeOf: (folder) => ({ '/home/ana/shop': 'ana/shop' })[folder] },
    )

    expect(scopes).toEqual([['ana/shop', 2]])
  })
})

describe('a Codex transcript', () => {
  test('gives each message once, without what Codex added', async () => {
    const { header, line, user, says } = codexSession()
    const item = (payload) => line('response_item', payload)

    const { said, stored, problems } = await imported(
      jsonl([
        header,
        item({ type: 'message', role: 'developer', content: [{ type: 'input_text', text: 'Rules' }] }),
        user('# AGENTS.md instructions for /shop\nUse tabs', '<environment_context>zsh</environment_context>'),
        user('# Context from my IDE setup:\n## Open tabs: a.ts\n## My request for Codex:\nFix the tax'),
        line('event_msg', { type: 'user_message', message: 'Fix the tax' }),
        item({ type: 'reasoning', summary: [{ type: 'summary_text', text: 'Hmm' }] }),
        item({ type: 'function_call', name: 'shell', arguments: '{"command":["zsh","-lc","npm test"]}' }),
        item({ type: 'function_call_output', output: '1 failed' }),
        item({ type: 'custom_tool_call', name: 'apply_patch', input: '*** Begin Patch\n*** Update File: tax.ts\n+1' }),
        line('compacted', { message: 'So far' }),
        says('Fixed.'),
      ]).concat('{"timestamp":"20'),
    )

    expect(problems).toEqual([])
    expect(said).toEqual([
      'user: Fix the tax',
      'assistant: [tool] shell: npm test',
      'assistant: [tool] apply_patch: tax.ts',
      'assistant: Fixed.',
    ])
    expect(stored[0]).toMatchObject({ session: 'c0dex', at: '2025-03-01T09:00:03.000Z', tags: ['fix/tax'] })
    expect(stored[0].key).toMatchInlineSnapshot(`"03fba59420fbff4d-1"`)
  })

  test("is read in its early, bare form, and a subagent's is left out", async () => {
    const { header, user } = codexSession({ source: { subagent: 'review' } })
    const bare = [
      { id: 'old', timestamp: '2025-06-01T00:00:00Z', instructions: null },
      user('ok').payload,
      user('ok').payload,
    ]

    expect((await imported(jsonl(bare))).stored).toMatchObject([{ session: 'old' }, { session: 'old' }])
    expect(await imported(jsonl([header, user('Review this')]))).toMatchObject({ said: [], problems: [] })
  })
})
