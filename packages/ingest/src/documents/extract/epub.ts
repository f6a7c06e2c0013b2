import { posix } from 'node:path'
import { unescape as percentDecoded } from 'node:querystring'
import { CairnError } from '@cairn/core'
import { DomUtils, parseDocument } from 'htmlparser2'
import type { Block, Extracted } from '../block.js'
import { decodeHtml, extractHtml } from './html.js'
import type { Package } from './package.js'

type Node = ReturnType<typeof parseDocument>['children'][number]
type Element = ReturnType<typeof DomUtils.findAll>[number]

/** Its chapters in reading order, each under the name that the table of contents gives it. */
export async function extractEpub(parts: Package): Promise<Extracted> {
  const xml = async (name: string): Promise<Node[]> =>
    parseDocument(await decodeHtml((await parts.read(name)) ?? Buffer.alloc(0)), { xmlMode: true }).children
  const root = all(await xml('META-INF/container.xml'), 'rootfile')[0]?.attribs['full-path'] ?? ''
  const book = await xml(root)
  const items = all(book, 'item').map(({ attribs: { id, href, properties, 'media-type': type } }) => {
    return { id, path: pathOf(root, href), isContents: /\bnav\b/.test(properties ?? '') || /ncx/.test(type ?? '') }
  })
  const byId = new Map(items.map((item) => [item.id, item]))
  const spine = all(book, 'itemref').flatMap(({ attribs }) => byId.get(attribs.idref) ?? [])
  if (spine.length === 0) throw new Error('It lists no chapters.')
  const locked = new Set(
    all(await xml('META-INF/encryption.xml'), 'CipherReference').map(({ attribs }) => pathOf('', attribs.URI)),
  )
  if (spine.some(({ path }) => locked.has(path))) {
    throw new CairnError('FILE_UNREADABLE', 'The EPUB is locked with DRM.', 'Import a copy that has none.')
  }

  const contents = items.find(({ isContents }) => isContents)?.path ?? ''
  const names = chapterNames(await xml(contents), contents)
  const chapters: Block[][] = []
  for (const { path } of new Set(spine.filter(({ isContents }) => !isContents))) {
    const name = names.get(path)
    const { blocks } = extractHtml(await decodeHtml((await parts.read(path)) ?? Buffer.alloc(0)))
    // Its links lead to other parts of the book, for the most part.
    const inward = blocks.map((block) => ({ ...block, links: block.links?.filter((link) => /^https?:/.test(link)) }))
    chapters.push(name ? [{ text: '', heading: { level: 0, name } }, ...inward] : inward)
  }
  return { blocks: chapters.flat(), title: textOf(all(book, 'title')[0]) }
}

/** From EPUB 3's links or EPUB 2's points. Of several entries for one file, the first names it. */
function chapterNames(contents: Node[], base: string): Map<string, string> {
  const entries = [
    ...all(contents, 'a').map((link) => [link.attribs.href, textOf(link)] as const),
    ...all(contents, 'navPoint').map(
      ({ children }) => [all(children, 'content')[0]?.attribs.src, textOf(all(children, 'text')[0])] as const,
    ),
  ]
  return new Map(entries.toReversed().map(([href, name]) => [pathOf(base, href), name]))
}

function all(nodes: Node[], name: string): Element[] {
  return DomUtils.findAll((element) => element.name.replace(/^\w+:/, '') === name, nodes)
}

function textOf(element: Element | undefined): string {
  return element ? DomUtils.textContent(element).replace(/\s+/g, ' ').trim() : ''
}

function pathOf(base: string, href = ''): string {
  return posix.join(posix.dirname(base), percentDecoded(href.replace(/#.*/, '')))
}
