import { CairnError } from '@cairn/core/internal/errors'
import { type Command, CommanderError } from 'commander'
import { exampleOf } from '../help.js'
import { toJson } from './printable.js'
import { isClosedPipe } from './streams.js'
import { writeError } from './write-error.js'

/** Tells the user what went wrong and what to do next, and returns the exit status. */
export function reportFailure(thrown: unknown, program: Command): number {
  if (isClosedPipe(thrown)) return 0
  const command = commandIn(program)
  const wrongUsage = thrown instanceof CommanderError
  if (wrongUsage && thrown.exitCode === 0) return 0
  // Commander has printed the help in place of a message.
  if (wrongUsage && thrown.code === 'commander.help') return 2

  const error = wrongUsage ? usageError(thrown, command) : inCommandTerms(CairnError.from(thrown), command)
  if (program.opts().json) process.stderr.write(`${toJson({ error })}\n`)
  else writeError(error)
  return wrongUsage ? 2 : 1
}

/** The command that was typed, within its family if it has one. */
function commandIn(parent: Command): Command | undefined {
  const command = parent.commands.find((each) => each.name() === parent.args[0])
  return command && (commandIn(command) ?? command)
}

function pathOf(command: Command): string {
  return command.parent ? `${pathOf(command.parent)} ${command.name()}` : command.name()
}

function usageError({ code, message }: CommanderError, command?: Command): CairnError {
  const [, problem = message, suggestion] = /^(?:error: )?(.*?)\.?(?:\n\((Did you mean .*)\))?$/s.exec(message) ?? []
  const help = command
    ? `See ${pathOf(command)} --help. Example: ${exampleOf(command)}`
    : 'See cairn --help for the commands.'
  const quoting = code === 'commander.excessArguments' && 'Put text of several words in quotes.'
  const dashes = /^unknown option '.*\s/s.test(problem) && 'Put -- before text that starts with a dash.'
  const hint = [suggestion, quoting, dashes, help].filter(Boolean).join(' ')
  return new CairnError('INVALID_INPUT', `${problem.charAt(0).toUpperCase()}${problem.slice(1)}.`, hint)
}

/** An operation shows a valid input as JSON, which is not what one types here. */
function inCommandTerms(error: CairnError, command?: Command): CairnError {
  if (!command || error.code !== 'INVALID_INPUT' || !error.details?.fields) return error
  return CairnError.fromJSON({ ...error.toJSON(), hint: `Correct that and try again. Example: ${exampleOf(command)}` })
}
