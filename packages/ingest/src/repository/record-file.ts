import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, join, relative, sep } from 'node:path'
import { defaultLimits } from '@cairn/core/internal'
import { formatByName } from '../documents/formats.js'
import type { Source } from '../read/sources.js'
import { numberInName } from '../wiki/page.js'
import type { PageFile } from './read-page.js'

/** The decision record that a file is, if it is one. Only a numbered Markdown file is opened to see. */
export async function recordIn(
  { name, identity, stats, size = 0 }: Source,
  encoding?: string,
): Promise<PageFile | undefined> {
  const mayBe = formatByName(name) === 'markdown' && numberInName(name) !== undefined && size <= defaultLimits.textBytes
  if (!mayBe || !identity || !stats) return undefined
  const { readPage } = await import('./read-page.js')
  // What is wrong with a file is told when it is read as a document.
  const page = await readFile(identity)
    .then((bytes) => readPage(sourceOf(identity), bytes, encoding))
    .catch(() => undefined)
  return page?.kind === 'adr' ? page : undefined
}

/** From the root of its repository, as an import of that repository names it. Outside any, in full. */
function sourceOf(file: string): string {
  let root = dirname(file)
  while (!existsSync(join(root, '.git')) && root !== dirname(root)) root = dirname(root)
  return (root === dirname(root) ? file : relative(root, file)).replaceAll(sep, '/').normalize('NFC')
}
