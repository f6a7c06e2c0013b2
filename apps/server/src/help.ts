import type { Command, HelpConfiguration } from 'commander'
import { styleFor } from './terminal/style.js'

export const groups = {
  'Every day:': ['remember', 'recall', 'context', 'import', 'list', 'forget', 'ui'],
  'Read and correct:': ['get', 'history', 'explain', 'supersede', 'update', 'recover'],
  'Beliefs:': ['reflect', 'propose', 'review', 'contradictions', 'resolve'],
  'Connect and move data:': [
    'mcp',
    'serve',
    'proxy',
    'capture',
    'add-document',
    'capture-documents',
    'export',
    'vault',
  ],
  'Coding agents:': ['setup', 'project', 'hook', 'statusline'],
  'LLMs:': ['ask', 'prompt', 'spending'],
  'Scopes:': ['scopes', 'growth', 'move', 'configure'],
  'The graph:': ['add-entity', 'entities', 'merge-entities', 'link', 'unlink', 'neighbors', 'path', 'suggestions'],
  'Wiki and skills:': ['decide', 'decisions', 'impact', 'capture-commits', 'skills', 'render'],
  'Upkeep:': ['profile', 'health', 'feedback', 'strength', 'fade', 'consolidate', 'tidy'],
  'Work in hand:': ['sessions', 'attach', 'threads', 'remind', 'agenda', 'surface', 'log', 'journal', 'timeline'],
  'Several agents:': ['agents', 'route', 'tasks'],
  'Several machines:': ['sync', 'offer', 'accept'],
  'Access:': ['keys', 'grants', 'teams', 'whoami', 'audit'],
  'Erasure and retention:': [
    'erase',
    'erasures',
    'scrub',
    'verify-receipt',
    'simulate',
    'enforce',
    'report',
    'apply-template',
  ],
  'Check:': ['doctor', 'verify', 'verify-file', 'checkpoint', 'stats', 'diagnostics', 'heads', 'entries', 'events'],
  'Back up and repair:': ['backup', 'backups', 'restore', 'drill', 'rebuild', 'replay'],
  'Encryption:': ['encryption', 'encrypt', 'rekey'],
  'Run the database:': ['settle', 'worker', 'migrate', 'reembed', 'stop'],
  'This command:': ['config', 'completion'],
}

/** The commands that only gather others. */
const families: Record<string, string> = {
  sessions: 'Start, update, read, end and list sessions',
  threads: 'Open, update and list threads, goals, questions and hypotheses',
  agents: 'Register and list the cards of agents',
  tasks: 'Create, claim, update and list tasks',
  vault: 'Keep claims as Markdown files, for Obsidian and git',
  keys: 'Create, list and revoke API keys',
  grants: 'Give, list and take back roles',
  teams: 'Add, remove and list the members of teams',
}

const { bold, cyan } = styleFor(process.stdout)
const examples = new WeakMap<Command, string>()

export const helpStyle: HelpConfiguration = {
  showGlobalOptions: true,
  styleTitle: bold,
  styleSubcommandTerm: cyan,
  styleOptionTerm: cyan,
  styleArgumentTerm: cyan,
  subcommandTerm: (command) => command.name(),
}

/** Adds a command, with the example that its help and its usage errors show. */
export function addCommand(program: Command, name: string, summary: string, example: string): Command {
  const command = program.command(name).description(summary).addHelpText('after', `\nExample:\n  ${example}`)
  examples.set(command, example)
  return command
}

/** The command that gathers others under a name. It shows the example of the first. */
export function familyOf(program: Command, name: string, example: string): Command {
  return (
    program.commands.find((each) => each.name() === name) ?? addCommand(program, name, families[name] ?? '', example)
  )
}

export function exampleOf(command: Command): string | undefined {
  return examples.get(command)
}

/** Lists the commands by task. One that no group names comes last. */
export function arrangeHelp(program: Command): void {
  const order = Object.values(groups).flat()
  const place = (command: Command) => order.indexOf(command.name()) + 1 || order.length + 1
  for (const command of program.commands) {
    command.helpGroup(Object.entries(groups).find(([, names]) => names.includes(command.name()))?.[0] ?? 'More:')
  }
  // Commander lists groups in the order of their first commands, and has no setting for it.
  ;(program.commands as Command[]).sort((a, b) => place(a) - place(b))

  program
    .commandsGroup('More:')
    .helpCommand('help [command]', "Show a command's flags and an example")
    .addHelpText(
      'after',
      `
Start with:
  cairn remember "Ana is allergic to peanuts"
  cairn recall "what should she not eat?"`,
    )
}
