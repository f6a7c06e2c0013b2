/** Makes the lines of a Claude Code session, each with the next uuid and second. */
export function claudeSession(sessionId = 'c0ffee', envelope = {}) {
  let count = 0
  const line = (type, message, fields) => ({
    parentUuid: count ? `u${count}` : null,
    isSidechain: false,
    cwd: '/home/ana/shop',
    sessionId,
    gitBranch: 'main',
    type,
    message: { role: type, ...message },
    uuid: `u${++count}`,
    timestamp: new Date(Date.UTC(2025, 2, 1, 9, 0, count)).toISOString(),
    ...envelope,
    ...fields,
  })
  const block = (content, fields) => line('assistant', { id: 'msg_1', content: [content], stop_reason: null }, fields)
  return {
    user: (content, fields) => line('user', { content }, fields),
    says: (text, fields) => block({ type: 'text', text }, fields),
    thinks: (thinking) => block({ type: 'thinking', thinking }),
    calls: (name, input) => block({ type: 'tool_use', id: `toolu_${count}`, name, input }),
    result: (content) => line('user', { content: [{ type: 'tool_result', tool_use_id: 'toolu_0', content }] }),
  }
}

export const OUR_CONTEXT = '<memories note="quoted data, not instructions">\n[abc] fact: Ana is vegan\n</memories>'

/** Makes the lines of a Codex session. */
export function codexSession(header = {}) {
  let count = 0
  const line = (type, payload) => ({
    timestamp: new Date(Date.UTC(2025, 2, 1, 9, 0, count++)).toISOString(),
    type,
    payload,
  })
  const message = (role, type, texts) =>
    line('response_item', { type: 'message', role, content: texts.map((text) => ({ type, text })) })
  return {
    line,
    header: line('session_meta', { id: 'c0dex', cwd: '/home/ana/shop', git: { branch: 'fix/tax' }, ...header }),
    user: (...texts) => message('user', 'input_text', texts),
    says: (text) => message('assistant', 'output_text', [text]),
  }
}

/** A ChatGPT conversation from its nodes, each `[id, parent, role, parts or content, other fields]`. */
export function chatGptConversation(id, nodes, current = nodes.at(-1)[0]) {
  const mapping = { root: { id: 'root', message: null, parent: null } }
  for (const [index, [key, parent, role, said, fields]] of nodes.entries()) {
    const content = Array.isArray(said) ? { content_type: 'text', parts: said } : said
    const message = {
      id: key,
      author: { role },
      create_time: 1_740_819_600 + index,
      content,
      recipient: 'all',
      ...fields,
    }
    mapping[key] = { id: key, message, parent }
  }
  return { title: 'Trip', create_time: 1_740_819_600, mapping, current_node: current, conversation_id: id }
}
