import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { CairnError } from '@cairn/core'
import { z } from 'zod'
import { writeFileAtomically } from '../export/write-file.js'
import { unwritable } from '../file-errors.js'
import { digestOf } from './fields.js'
import type { Base } from './merge.js'
import { isSafePath } from './names.js'

export const STATE_FOLDER = '.cairn-vault'

/** What the last sync knew of one note. It holds ids, names and digests, and no text. */
export interface Entry {
  path: string
  /** Of the file's bytes, once they need nothing more. */
  digest?: string
  /** Of the links that were written into it. */
  links?: string
  agreed?: Base
  /** What will have been agreed if a reviewer lets the file's edit in. */
  held?: Base
}

const prints = z.array(z.tuple([z.string(), z.string()])).transform((pairs) => new Map(pairs))
const base = z.object({ id: z.string(), file: prints, memory: prints })
const entry = z.object({
  path: z.string().refine(isSafePath),
  digest: z.string().optional(),
  links: z.string().optional(),
  agreed: base.optional(),
  held: base.optional(),
})
const saved = z.object({ format: z.literal(1), scope: z.string(), notes: z.record(z.string(), entry) })

/** A vault's memory of its last sync. Without it nothing is lost, but a deletion cannot be told from a new memory. */
export class State {
  private constructor(
    private readonly file: string,
    private readonly digest: string,
    readonly scope: string | undefined,
    /** By marker. */
    readonly entries: Map<string, Entry>,
  ) {}

  static async load(root: string): Promise<State> {
    const file = join(root, STATE_FOLDER, 'state.json')
    const json = await readFile(file, 'utf8').catch(() => '')
    try {
      const { scope, notes } = saved.parse(JSON.parse(json))
      return new State(file, digestOf(json), scope, new Map(Object.entries(notes)))
    } catch {
      return new State(file, '', undefined, new Map())
    }
  }

  async save(scope: string): Promise<void> {
    const notes = Object.fromEntries([...this.entries].sort(([a], [b]) => (a < b ? -1 : 1)))
    const flat = (_: string, value: unknown): unknown => (value instanceof Map ? [...value] : value)
    const json = JSON.stringify({ format: 1, scope, notes }, flat)
    if (digestOf(json) === this.digest) return
    await writeFileAtomically(this.file, (out) => pipeline([json], out)).catch((cause) => {
      throw unwritable(this.file, cause)
    })
  }
}

/** Makes the vault's folder, and in it one for the state, which git leaves alone: each clone has its own. */
export async function prepare(root: string): Promise<void> {
  try {
    const made = await mkdir(join(root, STATE_FOLDER), { recursive: true })
    if (made) await writeFile(join(root, STATE_FOLDER, '.gitignore'), '*\n')
  } catch (cause) {
    const { code, message } = unwritable(root, cause)
    throw new CairnError(code, message, 'Name a folder that this user may write to.', { cause })
  }
}
