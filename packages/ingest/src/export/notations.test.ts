import { expect, test } from 'vitest'
import { cypher } from './cypher.js'
import { graphml } from './graphml.js'

const node = (text) => ({ id: 'n', kind: 'fact', text })

test('in GraphML a text opens no element and holds no character that XML forbids', () => {
  expect(graphml.node(node('</data><node id="x"/>]]>&amp;\r\n\u001b\uffff'))).toBe(
    '    <node id="n"><data key="kind">fact</data><data key="text">' +
      '&#60;/data&#62;&#60;node id=&#34;x&#34;/&#62;]]&#62;&#38;amp;&#13;&#10;\ufffd\ufffd</data></node>\n',
  )
})

test('in Cypher a text ends no string and no line, not even by a Unicode escape', () => {
  expect(cypher.node(node("'}) DELETE n;\n\\u0027 \\"))).toBe(
    `${String.raw`MERGE (n:Memory {id: 'n'}) SET n += {kind: 'fact', text: '\'}) DELETE n;\n\\' + 'u0027 \\'};`}\n`,
  )
  expect(cypher.edge({ from: 'a', to: 'b', type: 'x`]->() DELETE a', label: "it's" })).toContain(
    "[r:`X_______DELETE_A`]->(b) SET r.label = 'it\\'s';",
  )
})
