import mammoth from 'mammoth'
import type { Extracted } from '../block.js'
import { extractHtml } from './html.js'
import type { Package } from './package.js'

const styleMap = [
  "p[style-name='Title'] => h1:fresh",
  ...['Code', 'Source Code', 'HTML Preformatted'].map((name) => `p[style-name='${name}'] => pre:separator('\\n')`),
  'comment-reference => sup',
]

/** With its footnotes and comments, and without its pictures. */
export async function extractDocx(bytes: Buffer, parts: Package): Promise<Extracted> {
  // Mammoth unpacks for itself, and does not check a part's size until it has all of it.
  for (const name of parts.names) await parts.read(name)
  const convertImage = mammoth.images.imgElement(async () => ({ src: '' }))
  const { value } = await mammoth.convertToHtml({ buffer: bytes }, { styleMap, convertImage })
  const { blocks } = extractHtml(value.replace(/<a href="#(?:footnote|endnote|comment)-ref-[^"]*">↑<\/a>/g, ''))
  const properties = String((await parts.read('docProps/core.xml')) ?? '')
  return { blocks, title: extractHtml(properties.replaceAll('dc:title', 'title')).title }
}
