import { type Notation, nodeFields } from './graph-text.js'

const keyOf = (owner: string) => (name: string) =>
  `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="string"/>\n`

export const graphml: Notation = {
  opening: [
    '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n',
    ...nodeFields.map(keyOf('node')),
    ...['type', 'label'].map(keyOf('edge')),
    '  <graph id="cairn" edgedefault="directed">\n',
  ].join(''),
  node: (memory) =>
    `    <node id="${escaped(memory.id)}">${nodeFields.map((name) => data(name, memory[name])).join('')}</node>\n`,
  edge: ({ from, to, type, label }) =>
    `    <edge source="${escaped(from)}" target="${escaped(to)}">${data('type', type)}${data('label', label)}</edge>\n`,
  closing: '  </graph>\n</graphml>\n',
}

/** GraphML has no lists, so one is written as JSON. */
function data(key: string, value: string | string[] | undefined): string {
  if (value === undefined) return ''
  return `<data key="${key}">${escaped(typeof value === 'string' ? value : JSON.stringify(value))}</data>`
}

/** XML has no way to write most control characters, so they become the replacement character. */
function escaped(text: string): string {
  return text.replace(/[<>&"\p{Cc}\u2028\u2029\ufffe\uffff]/gu, (character) => {
    const code = character.charCodeAt(0)
    return (code < 0x20 && !'\t\n\r'.includes(character)) || code >= 0xfffe ? '\ufffd' : `&#${code};`
  })
}
