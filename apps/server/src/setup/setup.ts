import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { CairnError } from '@cairn/core/internal/errors'
import type { ClientName } from './client-names.js'
import { type Client, clientsOf } from './clients.js'
import { ConfigFile } from './config-file.js'
import { Document } from './document.js'
import { gitHooks } from './git-hooks.js'
import { jsonc } from './jsonc.js'
import { type Launch, launchOf } from './launch.js'
import { Malformed, type Syntax } from './syntax.js'
import { toml } from './toml.js'

export interface SetupOptions {
  url?: string
  scope?: string
  /** Change nothing. */
  print?: boolean
  remove?: boolean
}

export interface SetupResult {
  client: string
  /** With `print`, `text` is what Cairn adds. The rest of a file is never shown: it can hold tokens. */
  files: { path: string; changed: boolean; backup?: string; text?: string }[]
  notes: string[]
}

/** Adds Cairn to a client's configuration, or takes it out. Every file is read and checked before any is written. */
export async function setup(name: ClientName | 'git', options: SetupOptions): Promise<SetupResult> {
  if (options.scope !== undefined) await checkScope(options.scope)
  if (name === 'git') return setupGit(options)
  const { title: client, files } = clientsOf()[name]
  const launch = launchOf(name, options)
  const notes = options.remove ? [] : notesOn(launch)

  if (options.print && !options.remove) {
    const shown = files.map(({ path, parts }) => {
      const document = new Document(syntaxOf(path), '')
      for (const part of parts) part.add(document, launch)
      return { path, changed: false, text: document.text }
    })
    return { client, files: shown, notes }
  }

  const edits = files.map((file) => editOf(file, options.remove ? undefined : launch, notes))
  if (!options.print) {
    for (const { file, changed } of edits) if (changed) file.prepare()
    keepEnvironment(launch.environment.file, options.remove ? {} : launch.environment.variables)
  }
  const written = edits.map(({ file, text, changed }) => ({
    path: file.path,
    changed,
    backup: changed && !options.print ? file.write(text) : undefined,
  }))
  return { client, files: written, notes }
}

function setupGit(options: SetupOptions): SetupResult {
  const hooks = gitHooks(options)
  const { environment } = hooks.launch
  const files = options.print ? hooks.preview() : hooks.write()
  if (!options.print) keepEnvironment(environment.file, options.remove ? {} : environment.variables)
  const first = 'Each commit, merge and rebase is imported in the background. For those so far: cairn import --git'
  return {
    client: 'git',
    files,
    notes: options.remove ? [] : [...notesOn(hooks.launch), ...(options.print ? [] : [first])],
  }
}

/** A file's text with Cairn in it, or with no `launch`, without. */
function editOf({ path, parts }: Client['files'][number], launch: Launch | undefined, notes: string[]) {
  try {
    const file = new ConfigFile(path)
    const document = new Document(syntaxOf(path), file.text)
    for (const part of parts) {
      const note = launch ? part.add(document, launch) : part.remove(document)
      if (note) notes.push(note)
    }
    return { file, text: document.text, changed: document.text !== file.text }
  } catch (cause) {
    if (!(cause instanceof Malformed)) throw cause
    const hint = 'Correct that and run this again, or edit by hand with what --print shows. Nothing was changed.'
    throw new CairnError('INVALID_CONFIG', `${path} ${cause.message}.`, hint, { cause })
  }
}

function syntaxOf(path: string): Syntax {
  return path.endsWith('.toml') ? toml : jsonc
}

function keepEnvironment(file: string, variables: Record<string, string>): void {
  // Such a file has no escapes, and only a URL can hold a quote.
  const lines = Object.entries(variables).map(([name, value]) => `${name}='${value.replaceAll("'", '%27')}'\n`)
  rmSync(file, { force: true })
  if (lines.length === 0) return
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
  writeFileSync(file, lines.join(''), { mode: 0o600 })
}

function notesOn({ args, environment: { file, variables } }: Launch): string[] {
  const names = Object.keys(variables).join(', ')
  const notes = names ? [`Setup keeps ${names} for the client in ${file}, which only you can read.`] : []
  if (args('mcp').some((arg) => /[\\/](_npx|dlx)[\\/]/.test(arg))) {
    notes.push('This Cairn lies in a cache that may be cleared. Install it with npm install -g, and run setup again.')
  }
  return notes
}

/** A hook could only complain of it where nobody looks. */
async function checkScope(scope: string): Promise<void> {
  const { operations } = await import('@cairn/core')
  const [issue] = operations.remember.input.shape.scope.safeParse(scope).error?.issues ?? []
  if (issue) throw new CairnError('INVALID_SCOPE', `The scope ${issue.message}.`, 'Write a path, such as acme/web/ana.')
}
