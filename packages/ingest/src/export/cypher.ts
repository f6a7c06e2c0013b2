import { isEntity } from '@cairn/core/internal'
import { type Notation, nodeFields } from './graph-text.js'

/** One statement a line. They merge, so a file can be loaded again. */
export const cypher: Notation = {
  opening: 'CREATE CONSTRAINT memory_id IF NOT EXISTS FOR (n:Memory) REQUIRE n.id IS UNIQUE;\n',
  node(memory) {
    const fields = nodeFields.flatMap((name) => (memory[name] ? `${name}: ${literal(memory[name])}` : []))
    return `MERGE ${nodeOf('n', memory.id)} SET ${isEntity(memory) ? 'n:Entity, ' : ''}n += {${fields.join(', ')}};\n`
  },
  edge({ from, to, type, label }) {
    const relation = `[r:\`${type.toUpperCase().replace(/\W/g, '_')}\`]`
    const labelled = label ? ` SET r.label = ${literal(label)}` : ''
    return `MATCH ${nodeOf('a', from)} MATCH ${nodeOf('b', to)} MERGE (a)-${relation}->(b)${labelled};\n`
  },
  closing: '',
}

function nodeOf(variable: string, id: string): string {
  return `(${variable}:Memory {id: ${literal(id)}})`
}

const ESCAPES: Record<string, string> = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\r': '\\r', '\t': '\\t' }

/** Cypher reads `\u0027` as a quotation mark before it looks for strings, so no `u` may follow a text's backslash. */
function literal(value: string | string[]): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  const escaped = (character: string): string =>
    ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  const parts = value.split(/(?<=\\)(?=u)/i)
  return parts.map((part) => `'${part.replace(/[\\'\p{Cc}\u2028\u2029]/gu, escaped)}'`).join(' + ')
}
