import { homedir } from 'node:os'
import { dirname, resolve } from 'node:path'
import { type Command, InvalidArgumentError } from 'commander'
import { type Config, config } from './config.js'
import { invalid, readConfig } from './read.js'
import { schemaOf } from './schema.js'
import { type Setting, settings } from './settings.js'

type Content = Record<string, unknown> & Config['options'] & { plugins?: string[] }

/** Fills in what the environment and the flags leave open. */
export async function applyConfig(path: string, command: Command): Promise<void> {
  const content: Content = await readConfig(path, schemaOf(command.parent ?? command))
  for (const [variable, value] of variablesOf(settings, content, path)) {
    if (process.env[variable]) continue
    process.env[variable] = value
    config.variables.add(variable)
  }
  const { author, limits, recipe, plugins = [] } = content
  config.options = { author, limits, recipe }
  config.plugins = plugins.map((file) => beside(path, file))
  setFlags(command, Object(content[command.name()]), path)
}

function variablesOf(known: Record<string, Setting>, given: Record<string, unknown>, path: string): [string, string][] {
  return Object.entries(given).flatMap(([name, value]): [string, string][] => {
    const { variable, isPath, properties } = known[name] ?? {}
    if (!variable) return properties ? variablesOf(properties, Object(value), path) : []
    if (typeof value !== 'string') return [[variable, JSON.stringify(value)]]
    return [[variable, isPath ? beside(path, value) : value]]
  })
}

export function setFlags(command: Command, flags: Record<string, unknown>, path: string): void {
  for (const option of command.options) {
    const name = option.attributeName()
    if (flags[name] === undefined) continue
    const parse = (earlier: unknown, value: unknown): unknown => {
      if (typeof value === 'boolean') return value
      const typed = option.flags.endsWith('<file>') ? beside(path, String(value)) : String(value)
      return option.parseArg ? option.parseArg(typed, earlier) : typed
    }
    try {
      command.setOptionValueWithSource(name, [flags[name]].flat().reduce(parse, undefined), 'config')
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error
      throw invalid(path, `is not valid at ${command.name()}.${name}`, error.message)
    }
  }
}

/** A path as the file's author meant it. A URL or an address stays as it is; one letter before a colon is a drive. */
function beside(file: string, path: string): string {
  return /^[^/\\]{2,}:/.test(path) ? path : resolve(dirname(file), path.replace(/^~(?=$|[\\/])/, homedir))
}
