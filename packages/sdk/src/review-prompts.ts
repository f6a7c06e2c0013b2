import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { CairnError } from '@cairn/core/internal/errors'

const FILE = 'review.md'
const MOST_BYTES = 64 * 1024

/** The LLM reviewer's prompts by scope: `acme/web/REVIEW.md` is for `acme/web`, and the folder's own for every scope. */
export function readReviewPrompts(folder = process.env.CAIRN_REVIEW_PROMPTS): Record<string, string> | undefined {
  if (!folder) return undefined
  const files = attempt(folder, () => readdirSync(folder, { recursive: true, encoding: 'utf8' }))
  const prompts = files.flatMap((file) => {
    const segments = file.normalize('NFC').split(sep)
    return segments.pop()?.toLowerCase() === FILE ? [[segments.join('/'), read(join(folder, file))]] : []
  })
  if (prompts.length === 0) throw unreadable(folder, 'it holds no REVIEW.md')
  return Object.fromEntries(prompts)
}

function read(path: string): string {
  if (attempt(path, () => statSync(path)).size > MOST_BYTES) throw unreadable(path, 'it is larger than 64 KiB')
  const bytes = attempt(path, () => readFileSync(path))
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  const text = new TextDecoder(encoding).decode(bytes)
  if (/[\0\uFFFD]/.test(text)) throw unreadable(path, 'it is not saved as UTF-8')
  return text.replace(/\r\n?/g, '\n').trim()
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
