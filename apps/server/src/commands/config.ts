import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CairnError } from '@cairn/core/internal/errors'
import type { Command } from 'commander'
import { configPath } from '../config/config.js'
import { addCommand } from '../help.js'
import { print } from '../session.js'

const SCHEMA_FILE = 'config.schema.json'

const STARTER = `{
  "$schema": "./${SCHEMA_FILE}",
  // "url": "postgres://localhost/memory",
  // "llm": "ollama:qwen3:8b",
  // "backups": { "everyHours": 24 },
}
`

export function addConfig(program: Command): void {
  const command = addCommand(program, 'config', 'Find, check or create the configuration file', 'cairn config --init')
    .option('--init', 'Create it if it is missing, and write its JSON Schema beside it')
    .option('--schema', 'Print its JSON Schema')

  command.action(async (flags: { init?: boolean; schema?: boolean }) => {
    const [{ schemaOf }, { readConfig }, { setFlags }] = await Promise.all([
      import('../config/schema.js'),
      import('../config/read.js'),
      import('../config/apply.js'),
    ])
    const [path, schema] = [configPath(), schemaOf(program)]
    const published = JSON.stringify(
      schema,
      (key, value) => (['variable', 'isPath'].includes(key) ? undefined : value),
      2,
    )
    if (flags.schema) return void console.log(published)
    if (flags.init) create(path, published)

    const exists = existsSync(path)
    const content = exists ? await readConfig(path, schema) : {}
    // Only a flag's own parser knows which values it takes.
    for (const each of program.commands) setFlags(each, Object(content[each.name()]), path)
    const settings = Object.keys(content).filter((name) => name !== '$schema')
    print(command, { path, exists, settings }, (output, page) => {
      page.note(exists ? `It sets ${settings.join(', ') || 'nothing'}.` : 'There is no such file. --init creates it.')
      return output.path
    })
  })
}

function create(path: string, schema: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(join(dirname(path), SCHEMA_FILE), `${schema}\n`)
    // Its URL may come to hold a password.
    if (!existsSync(path)) writeFileSync(path, STARTER, { mode: 0o600 })
  } catch (cause) {
    const message = `Cannot write in ${dirname(path)} (${(cause as NodeJS.ErrnoException).code}).`
    throw new CairnError('FILE_UNWRITABLE', message, 'Name another place with --config.', { cause })
  }
}
