import { describe, expect, test } from 'vitest'
import { imported, jsonl } from '../files.fixture.js'
import { chatGptConversation, OUR_CONTEXT } from './transcripts.fixture.js'

describe('a ChatGPT export', () => {
  const forked = [
    ['a', 'root', 'user', ['Where to?'], { create_time: '1740819600.0' }],
    ['b', 'a', 'assistant', ['Porto']],
    ['c', 'a', 'assistant', ['Faro']],
  ]

  test.each([
    ['b', 'Porto'],
    [null, 'Faro'],
  ])('keeps the branch that ends at the node %s', async (current, kept) => {
    const { said, stored } = await imported(JSON.stringify([chatGptConversation('trip', forked, current)]))

    expect(said).toEqual(['user: Where to?', `assistant: ${kept}`])
    expect(stored[0]).toMatchObject({
      session: 'trip',
      key: 'a',
      at: '2025-03-01T09:00:00.000Z',
      metadata: { title: 'Trip' },
    })
  })

  test('keeps speech and calls, and leaves out the rest, even where the tree loops', async () => {
    const conversation = chatGptConversation('trip', [
      ['a', 'h', 'system', ['Be kind']],
      ['b', 'a', 'user', ['About me'], { metadata: { is_visually_hidden_from_conversation: true } }],
      ['c', 'b', 'user', { content_type: 'multimodal_text', parts: [{ asset_pointer: 'x' }, { text: 'Trains?' }] }],
      ['d', 'c', 'assistant', { content_type: 'thoughts', thoughts: [{ content: 'Hmm' }] }],
      ['e', 'd', 'assistant', { content_type: 'code', text: 'search("trains")' }, { recipient: 'web' }],
      ['f', 'e', 'tool', ['A timetable']],
      [
        'g',
        'f',
        'assistant',
        ['Hourly【3†source】 to \ue200entity\ue202["city","Faro"]\ue201.\ue200cite\ue202turn0\ue201'],
      ],
      ['h', 'g', 'assistant', ['Half of a'], { status: 'in_progress' }],
    ])

    const { said, problems } = await imported(JSON.stringify([conversation, { title: 'No tree' }], null, 1))

    expect(said).toEqual(['user: Trains?', 'assistant: [tool] web: search("trains")', 'assistant: Hourly to Faro.'])
    expect(problems).toMatchObject([{ message: expect.stringContaining('not a ChatGPT conversation') }])
  })
})

describe('a Claude.ai export', () => {
  const message = (uuid, sender, minute, fields) => ({
    uuid,
    sender,
    created_at: `2025-03-01T09:0${minute}:00.123456Z`,
    ...fields,
  })

  test('is put in order, without thinking or tool output', async () => {
    const content = [
      { type: 'thinking', thinking: 'Hmm' },
      { type: 'tool_use', name: 'web_search', input: { query: 'trains' } },
      { type: 'tool_result', content: [{ type: 'text', text: 'A timetable' }] },
      { type: 'text', text: 'Hourly.' },
    ]
    const chat_messages = [
      message('d', 'assistant', 2, { text: 'Hmm Hourly.', content }),
      message('c', 'human', 2, { text: 'Trains?', content: [] }),
      message('a', 'human', 1, { text: 'Where to?' }),
      message('b', 'assistant', 1, { text: ' <antThinking>Hmm</antThinking>Faro' }),
    ]

    const { said, stored } = await imported(JSON.stringify([{ uuid: 'trip', name: '', chat_messages }]))

    expect(said).toEqual([
      'user: Where to?',
      'assistant: Faro',
      'user: Trains?',
      'assistant: [tool] web_search: trains',
      'assistant: Hourly.',
    ])
    expect(stored.map(({ key }) => key)).toEqual(['a', 'b', 'c', 'd-tool-1', 'd'])
    expect(stored[0]).toMatchObject({ session: 'trip', at: '2025-03-01T09:01:00.123Z' })
  })

  test('keeps one branch, if it says which', async () => {
    const reply = (uuid, text) => message(uuid, 'assistant', 2, { text, parent_message_uuid: 'a' })
    const chat_messages = [message('a', 'human', 1, { text: 'Where to?' }), reply('b', 'Porto'), reply('c', 'Faro')]

    const { said } = await imported(JSON.stringify({ uuid: 'trip', current_leaf_message_uuid: 'b', chat_messages }))

    expect(said).toEqual(['user: Where to?', 'assistant: Porto'])
  })
})

describe('messages', () => {
  const openAi = [
    { role: 'system', content: 'Be kind' },
    { role: 'user', content: `${OUR_CONTEXT}\n\nWeather?` },
    {
      role: 'assistant',
      content: null,
      tool_calls: [{ function: { name: 'forecast', arguments: '{"query":"Faro"}' } }],
    },
    { role: 'tool', content: '24' },
    { role: 'assistant', content: 'Warm.' },
  ]
  const anthropic = [
    { role: 'user', content: [{ type: 'text', text: 'Weather?' }] },
    {
      role: 'assistant',
      content: [
        { type: 'thinking', thinking: 'Hmm' },
        { type: 'tool_use', name: 'forecast', input: { query: 'Faro' } },
      ],
    },
    { role: 'user', content: [{ type: 'tool_result', content: '24' }] },
    { role: 'assistant', content: [{ type: 'text', text: 'Warm.' }] },
  ]
  const layouts = [
    jsonl,
    (list) => JSON.stringify(list),
    (list) => JSON.stringify([list], null, 2),
    (list) => JSON.stringify({ model: 'm', system: 'Be kind', messages: list }, null, 2),
    (list) => JSON.stringify({ messages: list }, null, 1).replace(/^ +/gm, ''),
    (list) => `{"messages": [\n${list.map((each) => `  ${JSON.stringify(each)}`).join(',\n')}\n]}`,
  ]

  test.each(layouts)("read the same in either provider's style and any layout (%#)", async (lay) => {
    const expected = await imported(jsonl(openAi))

    expect(expected.said).toEqual(['user: Weather?', 'assistant: [tool] forecast: Faro', 'assistant: Warm.'])
    expect(await imported(lay(openAi))).toEqual(expected)
    expect(await imported(lay(anthropic))).toEqual(expected)
  })

  test('are a session for each conversation', async () => {
    const messages = [{ role: 'user', name: 'Ana', content: 'ok' }]

    const { stored } = await imported(jsonl([{ messages }, { messages }, { id: 'x', messages }]))

    expect(stored.map(({ session, speaker }) => `${session} ${speaker}`)).toEqual(['chat Ana', 'chat-2 Ana', 'x Ana'])
  })
})
