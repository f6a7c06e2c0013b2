import { operations } from '@cairn/core'
import { groups } from '../../apps/server/src/help.js'
import { exampleLine } from '../../apps/server/src/operations/example.js'
import { commandTable } from '../../apps/server/src/precomputed.js'
import { choicesOf, formsOf, schemaOf } from './schemas.js'

const memory = schemaOf(operations.get.output, 'output')
const memoryFields = Object.keys(memory.properties)
/** A field that this many operations describe alike is described once. */
const COMMON = 4

const cell = (text = '') => text.replaceAll('|', '\\|').replace(/[*<]/g, '\\$&')
const commandOf = (operation) => commandTable.find(({ name }) => name === operation.name)
const table = (columns, rows) =>
  [columns, columns.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')

function typeOf(schema) {
  const names = formsOf(schema).map((form) => {
    if (choicesOf(form))
      return choicesOf(form)
        .map((choice) => JSON.stringify(choice).replaceAll('"', "'"))
        .join(' | ')
    if (form.type === 'array')
      return typeOf(form.items ?? {})
        .replace(/^[^{].* \| .*/, '($&)')
        .concat('[]')
    return form.properties ? shapeOf(form) : form.type
  })
  const [one, many] = names
  return many === `(${one})[]` ? `${one}, or a list` : [...new Set(names)].join(' | ')
}

/** An object as its fields. Only those that hold more fields show their type. */
function shapeOf({ properties, required = [] }) {
  const isMemory = memoryFields.every((name) => name in properties)
  const fields = Object.entries(properties)
    .filter(([name]) => !isMemory || !memoryFields.includes(name))
    .map(([name, field]) => {
      const type = typeOf(field)
      return `${name}${required.includes(name) ? '' : '?'}${/[{']|Memory/.test(type) ? `: ${type}` : ''}`
    })
  return isMemory && fields.length === 0
    ? 'Memory'
    : `{ ${[...(isMemory ? ['...Memory'] : []), ...fields].join(', ')} }`
}

function rowsOf({ properties = {}, required = [] }) {
  return Object.entries(properties).map(([name, field]) => {
    const fallback = field.default === undefined ? '' : ` (default: \`${JSON.stringify(field.default)}\`)`
    const type = `\`${typeOf(field).replaceAll('|', '\\|')}\``
    return [required.includes(name) ? `**\`${name}\`**` : `\`${name}\``, type, cell(field.description) + fallback]
  })
}

/** The page docs/reference.md. */
export function reference() {
  const all = Object.values(operations)
  const inputs = new Map(all.map((operation) => [operation, rowsOf(schemaOf(operation.input, 'input'))]))
  const common = new Map()
  const uses = (row) => [...inputs.values()].flat().filter((other) => String(other) === String(row)).length
  for (const row of [...inputs.values()].flat().sort((a, b) => uses(b) - uses(a))) {
    if (uses(row) >= COMMON && !row[0].startsWith('*') && !common.has(row[0])) common.set(row[0], row)
  }
  const isCommon = (row) => String(common.get(row[0])) === String(row)

  function section(operation) {
    const { name, summary, role, effect, tool, output } = operation
    const [own, shared] = [false, true].map((which) => inputs.get(operation).filter((row) => isCommon(row) === which))
    const verb = { read: 'Reads', write: 'Writes', destroy: 'Cannot be undone' }[effect]
    return [
      `### ${name}`,
      `${cell(summary)}. ${verb}; needs \`${role}\`${tool ? `; an MCP tool of the tier \`${tool}\`` : ''}.`,
      `\`\`\`sh\n${exampleLine(commandOf(operation))}\n\`\`\``,
      own.length > 0 && table(['Field', 'Type', 'Meaning'], own),
      shared.length > 0 && `Takes the [common](#common-fields) ${shared.map(([field]) => field).join(', ')}.`,
      `Gives \`${typeOf(schemaOf(output, 'output'))}\`.`,
    ].filter(Boolean)
  }

  const firstWord = (operation) => commandOf(operation).command.split(' ')[0]
  const chapters = Object.entries(groups)
    .map(([title, words]) => [
      title.slice(0, -1),
      words.flatMap((word) => all.filter((each) => firstWord(each) === word)),
    ])
    .filter(([, members]) => members.length > 0)
  const link = ({ name }) => `[\`${name}\`](#${name.toLowerCase()})`

  return `${[
    '# Reference',
    '<!-- Made from the definitions in packages/core/src/operations, by `npm test -- tests/surface.test.ts --update`. -->',
    `Each operation is a method, \`memory.recall(input)\`; a route, \`POST /v1/recall\`; and a [command](cli.md), whose flags are
its fields. A field in **bold** is required. The role is what [a credential](access.md) needs. \`/openapi.json\` on a
[server](server.md) has the full schemas.`,
    table(
      ['For', 'Operations'],
      chapters.map(([title, members]) => [title, members.map(link).join(', ')]),
    ),
    '## Memory',
    table(['Field', 'Type', 'Meaning'], rowsOf(memory)),
    '## Common fields',
    table(['Field', 'Type', 'Meaning'], [...common.values()].sort()),
    ...chapters.flatMap(([title, members]) => [`## ${title}`, ...members.flatMap(section)]),
  ].join('\n\n')}\n`
}
