import { defaultLimits, errorCodes, operations } from '@cairn/core/internal'
import { schemaOf as configSchemaOf } from '../../apps/server/src/config/schema.js'
import { commandTable } from '../../apps/server/src/precomputed.js'
import { createProgram } from '../../apps/server/src/program.js'
import { apiRoutes, monitorRoutes } from '../../packages/http/src/routes.js'
import { exportLines } from './exports.js'
import { choicesOf, formsOf, schemaOf } from './schemas.js'
import { variables } from './variables.js'

const memoryFields = Object.keys(operations.get.output.shape)

/**
 * What a schema promises, worded so that what only adds to it removes no line: an input may come to take more, and an
 * output to give more.
 */
function schemaLines(path, schema, io) {
  const forms = formsOf(schema)
  const types = [...new Set(forms.map(({ type }) => type))]
  const kinds = forms.flatMap((form) => choicesOf(form)?.map((choice) => JSON.stringify(choice)) ?? [])
  const fallback =
    schema.default === undefined || io === 'output' ? [] : [`defaults to ${JSON.stringify(schema.default)}`]
  const own = io === 'input' ? [...(kinds.length > 0 ? kinds : types), ...fallback] : [types.join('|'), ...kinds]
  return [...own.map((what) => `${path} ${what}`), ...forms.flatMap((form) => innerLines(path, form, io))]
}

function innerLines(path, { items, properties, required = [], additionalProperties: values }, io) {
  if (items) return schemaLines(`${path}[]`, items, io)
  if (!properties) return values?.type ? schemaLines(`${path}.*`, values, io) : []
  const isMemory = path !== 'output get' && memoryFields.every((name) => name in properties)
  const fields = Object.entries(properties).filter(([name]) => !isMemory || !memoryFields.includes(name))
  return [
    ...(isMemory ? [`${path} has all that get gives`] : []),
    ...(io === 'input' ? [`${path} needs ${required.join(', ') || 'nothing'}`] : []),
    ...fields.flatMap(([name, field]) =>
      schemaLines(`${path}.${name}${io === 'output' && !required.includes(name) ? '?' : ''}`, field, io),
    ),
  ]
}

function operationLines({ name, role, tool, input, output }) {
  return [
    `operation ${name} is open to ${role}`,
    ...(tool ? [`tool ${name} is in ${tool}`] : []),
    ...innerLines(`input ${name}`, schemaOf(input, 'input'), 'input'),
    ...innerLines(`output ${name}`, schemaOf(output, 'output'), 'output'),
  ]
}

function commandLines(command, path = 'cairn') {
  const flags = command.options.flatMap(({ short, long }) => [short, long]).filter(Boolean)
  return [
    ...command.registeredArguments.map((argument, index) => `argument ${index + 1} is ${argument.name()}`),
    ...flags,
    '',
  ]
    .map((what) => `command ${path} ${what}`.trim())
    .concat(command.commands.flatMap((inner) => commandLines(inner, `${path} ${inner.name()}`)))
}

function routeLines() {
  const traffic = { memory: {} }
  const routes = { ...monitorRoutes(traffic, () => {}, true), ...apiRoutes(traffic, {}, () => {}) }
  return Object.entries(routes).flatMap(([path, answers]) =>
    Object.keys(answers).map((verb) => `route ${verb} ${path}`),
  )
}

/** Everything that a program can depend on, one promise to a line. */
export async function promises() {
  const program = createProgram(commandTable.flatMap(({ command }) => command.split(' ')))
  const config = configSchemaOf(program)
  const lines = [
    ...Object.values(operations).flatMap(operationLines),
    ...commandLines(program),
    ...routeLines(),
    ...errorCodes.map((code) => `error ${code}`),
    ...Object.keys(defaultLimits).map((name) => `limit ${name}`),
    ...innerLines('config file', config, 'input'),
    ...variables().map((name) => `variable ${name}`),
    ...(await exportLines()),
  ]
  return [...new Set(lines)].sort()
}
