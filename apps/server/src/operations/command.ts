import type { Input, OperationName } from '@cairn/core'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { addFileFlag, withFile } from '../commands/attach.js'
import { runErase } from '../commands/erase.js'
import { exportAudit } from '../commands/export-audit.js'
import { allowSitting, reviewInTurn } from '../commands/review.js'
import { defaultScope, projectOf } from '../project/project.js'
import { pathInRepository } from '../project/repository.js'
import { print, withMemory } from '../session.js'
import { confirm } from '../terminal/confirm.js'
import { LiveText } from '../terminal/live-text.js'
import { readStdin } from '../terminal/stdin.js'
import { viewOf } from '../views/views.js'
import { flagOf } from './example.js'
import type { CommandSpec, Field } from './spec.js'
import { parseValue } from './values.js'

const STDIN = '-'
/** Stands in for null, which commander would turn into an empty string. */
const NULL = Symbol('null')

/** Whoever types "tomorrow at 9" means their own clock. */
const IN_LOCAL_TIME = ['remind', 'updateSession', 'journal']

const placeholders = { integer: 'n', number: 'number', list: 'a,b', json: 'json', jsonLines: 'json' }

/** Gives a command the arguments and flags of an operation, and has it run that operation. */
export function bindOperation(command: Command, spec: CommandSpec): void {
  for (const field of spec.arguments) {
    const notes = readsStdin(field) ? [`${STDIN} reads stdin`] : []
    command.argument(field.required ? `<${field.name}>` : `[${field.name}]`, describe(field, notes))
  }
  for (const option of spec.flags.flatMap(optionsFor)) command.addOption(option)
  if (spec.name === 'attach') addFileFlag(command)
  if (spec.destroys) command.option('-y, --yes', 'Do not ask first')
  if (spec.name === 'review') allowSitting(command)

  command.action(async () => {
    const { yes, ...flags } = command.opts()
    if (spec.name === 'review' && command.args.length < 2) return reviewInTurn(command, flags.scope)
    for (const name in flags) if (flags[name] === NULL) flags[name] = null
    if (spec.flags.some(followsFolder)) flags.scope ??= scopeFor(spec)
    if (IN_LOCAL_TIME.includes(spec.name)) flags.timeZone ??= localZone()
    const input = {
      ...(spec.name === 'attach' ? withFile(flags) : flags),
      ...(await argumentsOf(command, spec)),
    } as Input<OperationName>
    if (spec.name === 'impact') Object.assign(input, { path: pathInRepository(String(command.args[0])) })
    if (spec.name === 'erase') return runErase(command, input as Input<'erase'>, yes)
    if (spec.destroys && !yes && !flags.dryRun) await confirm(command)
    if (spec.name === 'audit' && flags.format) return exportAudit(command, flags)

    const live = new LiveText()
    const output = await withMemory(command, ({ memory, signal, progress }) => {
      const show = (piece: unknown) => live.write(piece, () => progress.end())
      return memory.request(spec.name, input, { signal, progress: command.optsWithGlobals().json ? undefined : show })
    }).finally(live.end)
    print(command, live.rest(output), viewOf(spec.name))
    if ('ok' in output && !output.ok) process.exitCode = 1
  })
}

/** A machine on UTC has most often been given no zone, and leaves it to the scope. */
function localZone(): string | undefined {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions()
  return /^(?:UTC|Etc\/Unknown)$/.test(timeZone) ? undefined : timeZone
}

/** Not where a missing scope means all scopes, or is an error. */
function followsFolder(field: Field): boolean {
  return field.name === 'scope' && field.default !== undefined
}

/** Hooks file a folder's conversations under its own scope even if it is no repository, and a search finds them. */
function scopeFor({ name }: CommandSpec): string {
  return ['recall', 'context', 'ask', 'agenda', 'surface'].includes(name) ? projectOf().scope : defaultScope()
}

function optionsFor(field: Field): Option[] {
  const flag = flagOf(field)
  if (field.type === 'boolean') {
    return [new Option(`--${flag}`, describe(field)), new Option(`--no-${flag}`, `The opposite of --${flag}`)]
  }
  const placeholder = placeholders[field.type as keyof typeof placeholders] ?? 'value'
  return [
    new Option(`--${flag} <${placeholder}>`, describe(field))
      .argParser((typed, previous) => parseValue(field, typed, previous) ?? NULL)
      .makeOptionMandatory(field.required),
  ]
}

function describe(field: Field, more: string[] = []): string {
  const notes = [
    field.choices?.join(', '),
    field.type === 'repeated' && 'can be repeated',
    field.nullable && !field.description.includes('null') && 'null for none',
    followsFolder(field)
      ? "default: this repository's, else default"
      : field.default !== undefined && `default: ${field.default}`,
    ...more,
  ].filter(Boolean)
  return notes.length > 0 ? `${field.description} (${notes.join('; ')})` : field.description
}

function readsStdin({ name, type }: Field): boolean {
  return name === 'text' || name === 'query' || type === 'json' || type === 'jsonLines'
}

async function argumentsOf(command: Command, spec: CommandSpec): Promise<Record<string, unknown>> {
  const input: Record<string, unknown> = {}
  for (const [index, field] of spec.arguments.entries()) {
    const typed = command.args[index]
    if (typed === undefined) continue
    try {
      input[field.name] = parseValue(field, typed === STDIN && readsStdin(field) ? await readStdin() : typed)
    } catch (error) {
      if (error instanceof InvalidArgumentError) command.error(`Cannot read <${field.name}>. ${error.message}`)
      throw error
    }
  }
  return input
}
