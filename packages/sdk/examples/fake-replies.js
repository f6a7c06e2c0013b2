// One reply as each API spells it: whole, and as the events up to the end of its text and those after.

const usage = { input_tokens: 1, output_tokens: 1 }

const completions = {
  whole({ id, text, call, callId }) {
    const called = call && { name: call.name, arguments: JSON.stringify(call.input) }
    const tool_calls = call && [{ index: 0, id: callId, type: 'function', function: called }]
    const message = { role: 'assistant', content: text || null, tool_calls }
    return {
      id,
      created: 1,
      model: 'fake',
      choices: [{ index: 0, message, finish_reason: call ? 'tool_calls' : 'stop' }],
    }
  },
  events(reply, words) {
    const { choices, ...head } = completions.whole(reply)
    const [{ message, finish_reason }] = choices
    const chunk = (delta, finish_reason = null) => ({ ...head, choices: [{ index: 0, delta, finish_reason }] })
    return {
      opening: [chunk({ role: 'assistant' }), ...words.map((content) => chunk({ content }))],
      closing: [chunk({ tool_calls: message.tool_calls }, finish_reason), '[DONE]'],
    }
  },
}

const responses = {
  whole({ id, text, call, callId }) {
    const content = [{ type: 'output_text', text, annotations: [] }]
    const output = [
      text && { type: 'message', id: `msg_${id}`, role: 'assistant', status: 'completed', content },
      call && {
        type: 'function_call',
        id: `fc_${id}`,
        call_id: callId,
        name: call.name,
        arguments: JSON.stringify(call.input),
      },
    ]
    return {
      id,
      object: 'response',
      created_at: 1,
      model: 'fake',
      status: 'completed',
      output: output.filter(Boolean),
      usage,
    }
  },
  events(reply, words) {
    const response = responses.whole(reply)
    const [item] = response.output
    const at = { item_id: item.id, output_index: 0, content_index: 0 }
    return {
      opening: [
        { type: 'response.created', response: { ...response, status: 'in_progress', output: [] } },
        { type: 'response.output_item.added', output_index: 0, item: { ...item, content: [] } },
        { type: 'response.content_part.added', ...at, part: { type: 'output_text', text: '', annotations: [] } },
        ...words.map((delta) => ({ type: 'response.output_text.delta', ...at, delta })),
      ],
      closing: [
        { type: 'response.output_item.done', output_index: 0, item },
        { type: 'response.completed', response },
      ],
    }
  },
}

const messages = {
  whole({ id, text, call, callId }) {
    const content = [text && { type: 'text', text }, call && { type: 'tool_use', id: callId, ...call }].filter(Boolean)
    const stop_reason = call ? 'tool_use' : 'end_turn'
    return { id, type: 'message', role: 'assistant', model: 'fake', content, stop_reason, usage }
  },
  events(reply, words) {
    const { content, stop_reason, ...message } = messages.whole(reply)
    const calls = content.filter(({ type }) => type === 'tool_use')
    return {
      opening: [
        { type: 'message_start', message: { ...message, content: [] } },
        { type: 'content_block_start', index: 0, content_block: { type: 'text', text: '' } },
        ...words.map((text) => ({ type: 'content_block_delta', index: 0, delta: { type: 'text_delta', text } })),
      ],
      closing: [
        { type: 'content_block_stop', index: 0 },
        ...calls.flatMap((content_block) => [
          { type: 'content_block_start', index: 1, content_block },
          { type: 'content_block_stop', index: 1 },
        ]),
        { type: 'message_delta', delta: { stop_reason }, usage },
        { type: 'message_stop' },
      ],
    }
  },
}

/** By the last segment of the path. */
export const formats = { completions, responses, messages }
