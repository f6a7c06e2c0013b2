import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { CairnError } from '@cairn/sdk'
import { z } from 'zod'

const turnSchema = z.object({
  id: z.string(),
  session: z.string(),
  speaker: z.string(),
  at: z.string(),
  text: z.string(),
})

const questionSchema = z.object({
  question: z.string(),
  evidence: z.array(z.string()).min(1),
  category: z.string(),
  answer: z.union([z.string(), z.number().transform(String)]).nullish(),
  askedAt: z.string().optional(),
})

export type Turn = z.output<typeof turnSchema>
export type Question = z.output<typeof questionSchema>

export interface History {
  name: string
  /** Its place in its data set, in the order of their names. */
  index: number
  /** Every third history is kept out of the tuning. */
  heldOut: boolean
  turns: Turn[]
  questions: Question[]
}

export interface DataSet {
  name: string
  folder: string
  histories: History[]
}

const TURNS_FILE = /^([^.].*)\.turns\.jsonl(\.gz)?$/
const LAYOUT = 'A history is NAME.turns.jsonl (or .jsonl.gz) with NAME.questions.jsonl; see docs/benchmarks.md.'

/** The data sets in a folder: itself if it holds histories, and each folder in it that does. */
export function readDataSets(path: string): DataSet[] {
  const root = resolve(path)
  const folders = isFolder(root) ? [root, ...namesIn(root).map((name) => join(root, name))].filter(isFolder) : []
  const sets = folders.map(readDataSet).filter(({ histories }) => histories.length > 0)
  if (sets.length === 0) throw new CairnError('INVALID_INPUT', `There are no histories in ${root}.`, LAYOUT)
  return sets
}

export function readDataSet(folder: string): DataSet {
  const files = namesIn(folder).filter((file) => TURNS_FILE.test(file))
  const histories = files.map((file, index) => {
    const name = file.replace(TURNS_FILE, '$1')
    const turns = readLines(join(folder, file), turnSchema)
    const questionsFile = join(folder, `${name}.questions.jsonl`)
    const questions = readLines(questionsFile, questionSchema)
    const ids = new Set(turns.map(({ id }) => id))
    if (ids.size < turns.length) throw unreadable(join(folder, file), 'two turns have the same id')
    const stray = questions.flatMap(({ evidence }) => evidence).find((id) => !ids.has(id))
    if (stray !== undefined) throw unreadable(questionsFile, `the evidence ${stray} names no turn`)
    return { name, index, heldOut: index % 3 === 2, turns, questions }
  })
  return { name: basename(folder), folder, histories }
}

export function heldOutOf(set: DataSet): DataSet {
  const histories = set.histories.filter(({ heldOut }) => heldOut)
  if (histories.length > 0) return { ...set, histories }
  throw new CairnError('INVALID_INPUT', `${set.name} has no third history to hold out.`, 'Leave out --held-out.')
}

function readLines<Schema extends z.ZodType>(path: string, schema: Schema): z.output<Schema>[] {
  if (!existsSync(path)) throw unreadable(path, 'it does not exist')
  const lines = readText(path).split(/\r\n?|\n/)
  return lines.flatMap((line, index) => {
    if (line.trim() === '') return []
    try {
      return [schema.parse(JSON.parse(line))]
    } catch (error) {
      const problem = error instanceof z.ZodError ? `has no valid "${error.issues[0]?.path.join('.')}"` : 'is not JSON'
      throw unreadable(path, `line ${index + 1} ${problem}`)
    }
  })
}

function readText(path: string): string {
  try {
    const bytes = readFileSync(path)
    return new TextDecoder('utf-8', { fatal: true }).decode(path.endsWith('.gz') ? gunzipSync(bytes) : bytes)
  } catch (error) {
    throw unreadable(path, error instanceof TypeError ? 'it is not UTF-8' : (error as Error).message)
  }
}

function unreadable(path: string, why: string): CairnError {
  return new CairnError('INVALID_INPUT', `${path} cannot be used: ${why}.`, LAYOUT)
}

function namesIn(folder: string): string[] {
  return readdirSync(folder).sort()
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
}
