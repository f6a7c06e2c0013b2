import { Command, InvalidArgumentError } from 'commander'
import { addCompletion } from './commands/completion.js'
import { addConfig } from './commands/config.js'
import { addDoctor } from './commands/doctor.js'
import { addExport } from './commands/export.js'
import { addHook, addStatusline } from './commands/hook.js'
import { addImport } from './commands/import.js'
import { addMcp } from './commands/mcp.js'
import { addMigrate } from './commands/migrate.js'
import { addProject } from './commands/project.js'
import { addProxy } from './commands/proxy.js'
import { addServe } from './commands/serve.js'
import { addSetup } from './commands/setup.js'
import { addStop } from './commands/stop.js'
import { addSync } from './commands/sync.js'
import { addUi } from './commands/ui.js'
import { addVault } from './commands/vault.js'
import { addVerifyFile } from './commands/verify-file.js'
import { addVerifyReceipt } from './commands/verify-receipt.js'
import { addWorker } from './commands/worker.js'
import { configure } from './config/config.js'
import { addCommand, arrangeHelp, familyOf, helpStyle } from './help.js'
import { bindOperation } from './operations/command.js'
import { exampleLine } from './operations/example.js'
import { commandTable, version } from './precomputed.js'

/** The commands that are not operations. */
const otherCommands = [
  addImport,
  addExport,
  addVault,
  addSync,
  addMcp,
  addServe,
  addUi,
  addProxy,
  addWorker,
  addMigrate,
  addStop,
  addSetup,
  addProject,
  addHook,
  addStatusline,
  addDoctor,
  addConfig,
  addCompletion,
  addVerifyFile,
  addVerifyReceipt,
]

/** The `cairn` command. A command loads what it needs when it runs, so that the others start quickly. */
export function createProgram(argv: string[]): Command {
  const program = new Command('cairn')
    .description('Long-term memory for AI agents that can show its work.')
    .option(
      '--url <url>',
      'A folder, memory://, postgres://… or https://… (default: CAIRN_URL, else your data folder)',
      given,
    )
    .option('--config <file>', 'The configuration file (default: CAIRN_CONFIG; see cairn config)', given)
    .option('--json', 'Print the output as JSON, for a program')
    .version(version, '--version', 'Show the version')
    .helpOption('-h, --help', 'Show this help')
    .helpCommand(false)
    .configureHelp(helpStyle)
    // Wrong usage is thrown, to be reported like any other failure.
    .configureOutput({ outputError: () => {} })
    .exitOverride()
    .hook('preSubcommand', configure)

  for (const spec of commandTable) {
    const [first = '', verb] = spec.command.split(' ')
    const example = exampleLine(spec)
    const command = addCommand(verb ? familyOf(program, first, example) : program, verb ?? first, spec.summary, example)
    // There are hundreds of flags, and only those of a command that is named can matter.
    if (argv.includes(first)) bindOperation(command, spec)
  }
  for (const add of otherCommands) add(program)
  arrangeHelp(program)
  return program
}

/** An empty URL is an unset shell variable, and falling back would write to the wrong database. */
function given(url: string): string {
  if (url.trim() === '') throw new InvalidArgumentError('It is empty.')
  return url
}
