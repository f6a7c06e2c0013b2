import { CairnError, type Memory } from '@cairn/core'
import { type AdapterOptions, type MemoryLink, settingsOf } from '../exchange/options.js'
import { within } from '../exchange/patience.js'
import { type File, Folder, fileOf } from './folder.js'
import { isWithin, pathOf, ROOT, refusal } from './paths.js'
import { inserted, listing, numbered, replaced } from './text.js'

/** One function for each command of the tool `memory_20250818`. A refusal is thrown, worded for the model. */
export interface MemoryToolHandlers {
  view(command: { path: string; view_range?: number[] }): Promise<string>
  create(command: { path: string; file_text: string }): Promise<string>
  str_replace(command: { path: string; old_str: string; new_str?: string }): Promise<string>
  insert(command: { path: string; insert_line: number; insert_text: string }): Promise<string>
  delete(command: { path: string }): Promise<string>
  rename(command: { old_path: string; new_path: string }): Promise<string>
}

/** Handlers for `betaMemoryTool`, whose files are memories: versioned, searchable, and recoverable once deleted. */
export function memoryToolHandlers(
  memory: MemoryLink,
  options?: Pick<AdapterOptions, 'scope' | 'timeoutMs' | 'onError'>,
): MemoryToolHandlers {
  const { scope, timeoutMs, onError } = settingsOf(memory, options)
  const folder = new Folder(memory, scope)
  let last: Promise<unknown> = Promise.resolve()

  /** A model may send several edits of one file at once, and each must see the one before. */
  function inTurn<Command>(run: (folder: Folder, command: Command) => Promise<string>) {
    return (command: Command): Promise<string> => {
      const result = last.then(() => within(timeoutMs, () => run(folder, command)))
      last = result.catch((cause) => {
        const error = CairnError.from(cause)
        // The model's own mistakes are no failure of memory.
        if (error.code !== 'INVALID_INPUT' && error.code !== 'NOT_FOUND') onError(error)
      })
      return result
    }
  }

  return {
    view: inTurn(view),
    create: inTurn(create),
    str_replace: inTurn((files, { path, old_str, new_str }) =>
      edit(files, path, (file) => replaced(file, textIn('old_str', old_str), textIn('new_str', new_str ?? ''))),
    ),
    insert: inTurn((files, { path, insert_line, insert_text }) =>
      edit(files, path, (file) => inserted(file, insert_line, textIn('insert_text', insert_text))),
    ),
    delete: inTurn(remove),
    rename: inTurn(rename),
  }
}

type Command<Name extends keyof MemoryToolHandlers> = Parameters<MemoryToolHandlers[Name]>[0]

async function view(folder: Folder, command: Command<'view'>): Promise<string> {
  const path = pathOf(command.path)
  const file = await folder.find(path)
  if (file) return numbered(file, command.view_range)
  const all = await folder.all()
  return listing(path, path === ROOT ? all : under(path, all))
}

async function create(folder: Folder, command: Command<'create'>): Promise<string> {
  const [path, text] = [pathOf(command.path), textIn('file_text', command.file_text)]
  if (await folder.find(path)) return edit(folder, path, () => text)
  checkFree(path, await folder.all())
  return outcome(`Created ${path}.`, text, await folder.create(path, text))
}

async function edit(folder: Folder, given: string, change: (file: File) => string): Promise<string> {
  const path = pathOf(given)
  const file = await folder.find(path)
  if (!file) throw refusal(`There is no file ${path}. View ${ROOT} to see which there are.`, 'NOT_FOUND')
  const text = change(file)
  return text === file.text
    ? `${path} is unchanged.`
    : outcome(`Saved ${path}.`, text, await folder.rewrite(file, text))
}

async function remove(folder: Folder, command: Command<'delete'>): Promise<string> {
  const path = pathOf(command.path)
  if (path === ROOT) throw refusal(`${ROOT} itself cannot be deleted.`)
  await Promise.all(under(path, await folder.all()).map((file) => folder.trash(file)))
  return `Deleted ${path}.`
}

async function rename(folder: Folder, command: Command<'rename'>): Promise<string> {
  const [from, to] = [pathOf(command.old_path), pathOf(command.new_path)]
  if (from === ROOT) throw refusal(`${ROOT} itself cannot be renamed.`)
  const all = await folder.all()
  const moves = under(from, all).map((file) => ({ file, path: pathOf(to + file.path.slice(from.length)) }))
  checkFree(to, all)
  if (isWithin(to, from)) throw refusal(`${from} cannot be moved into itself.`)
  // The copy comes first, so a failure between the two leaves a file twice rather than not at all.
  for (const { file, path } of moves) {
    const copy = await folder.create(path, file.text, file)
    if (copy.status !== 'active') return `${path} waits for review, so ${file.path} stays where it is.`
    await folder.trash(file, 'Renamed')
  }
  return `Renamed ${from} to ${to}.`
}

/** The file at a path, or the files of the folder there. A folder exists while it has a file. */
function under(path: string, all: File[]): File[] {
  const files = all.filter((file) => isWithin(file.path, path))
  if (files.length === 0) throw refusal(`There is nothing at ${path}. View ${ROOT} to see what there is.`, 'NOT_FOUND')
  return files
}

function checkFree(path: string, all: File[]): void {
  if (path === ROOT || all.some((file) => isWithin(file.path, path))) {
    throw refusal(`${path} already exists. Choose another path.`)
  }
  const above = all.find((file) => isWithin(path, file.path))
  if (above) throw refusal(`${above.path} is a file, so nothing can be put under it.`)
}

function textIn(field: string, value: unknown): string {
  if (typeof value !== 'string') throw refusal(`${field} must be a string.`)
  return value
}

/** The model goes on from what it believes that it wrote, so it is told where that is not so. */
function outcome(done: string, text: string, stored: Memory): string {
  if (stored.status !== 'active') return `${done} The new text waits for review, and is not shown until then.`
  return fileOf(stored).text === text
    ? done
    : `${done} Part of it, such as a secret, was not kept: view it before editing.`
}
