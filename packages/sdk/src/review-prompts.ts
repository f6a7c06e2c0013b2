import { isUtf8 } from 'node:buffer'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { CairnError } from '@cairn/core/internal/errors'

const FILE = 'review.md'
const MOST_BYTES = 64 * 1024

/** The LLM reviewer's prompts by scope: `acme/web/REVIEW.md` is for `acme/web`, and the folder's own for every scope. */
export async function readReviewPrompts(
  folder = process.env.CAIRN_REVIEW_PROMPTS,
): Promise<Record<string, string> | undefined> {
  if (!folder) return undefined
  const files = attempt(folder, () => readdirSync(folder, { recursive: true, encoding: 'utf8' }))
  const prompts: [scope: string, text: string][] = []
  for (const file of files) {
    const segments = file.normalize('NFC').split(sep)
    if (segments.pop()?.toLowerCase() === FILE) prompts.push([segments.join('/'), await read(join(folder, file))])
  }
  if (prompts.length === 0) throw unreadable(folder, 'it holds no REVIEW.md')
  return Object.fromEntries(prompts)
}

async function read(path: string): Promise<string> {
  if (attempt(path, () => statSync(path)).size > MOST_BYTES) throw unreadable(path, 'it is larger than 64 KiB')
  const bytes = attempt(path, () => readFileSync(path))
  // The decoder takes longer to load than a warm command takes to run.
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes.toString().replace(/\r\n?/g, '\n').trim()
  const { decodeText } = await import('@cairn/ingest/internal/text')
  try {
    return (await decodeText(bytes)).trim()
  } catch (cause) {
    throw unreadable(path, CairnError.from(cause).message.replace(/^The file(.*)\.$/, 'it$1'))
  }
}

function attempt<Result>(path: string, work: () => Result): Result {
  try {
    return work()
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    throw unreadable(
      path,
      code === 'ENOENT' ? 'there is no such folder' : code === 'ENOTDIR' ? 'it is no folder' : code,
    )
  }
}

function unreadable(path: string, why = 'it cannot be opened'): CairnError {
  const hint = 'Name a folder with a REVIEW.md, in UTF-8, for each scope: acme/web/REVIEW.md is for acme/web.'
  return new CairnError('INVALID_CONFIG', `Cannot read review prompts from ${path}: ${why}.`, hint)
}
