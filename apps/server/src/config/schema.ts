import type { Command, Option } from 'commander'
import { group, type Setting, settings } from './settings.js'

/** The commands that run for long, and whose flags the file can hold. */
const SERVERS = ['serve', 'mcp', 'proxy']

export function schemaOf(program: Command): Setting {
  const servers = program.commands.filter((command) => SERVERS.includes(command.name()))
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    ...group('The configuration of the cairn command', {
      $schema: { type: 'string' },
      ...settings,
      ...Object.fromEntries(servers.map((command) => [command.name(), flagsOf(command)])),
    }),
  }
}

function flagsOf(command: Command): Setting {
  const flags = command.options.map((option) => [option.attributeName(), settingOf(option)])
  return group(`The flags of cairn ${command.name()}`, Object.fromEntries(flags))
}

function settingOf({ required, argChoices, description, negate }: Option): Setting {
  if (!required) return { type: 'boolean', description: negate ? `If false: ${description}` : description }
  if (argChoices) return { enum: argChoices, description }
  return { type: ['string', 'number', 'array'], items: { type: 'string' }, description }
}
