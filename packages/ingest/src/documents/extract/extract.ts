import { CairnError, type Limits } from '@cairn/core'
import { decodeText } from '../../text.js'
import type { Extracted } from '../block.js'
import { type DocumentFormat, formatBySignature } from '../formats.js'
import { pageOf, paragraphsOf } from './text.js'

/** A document's bytes with what is known of them, or what a user's extractor made of them: Markdown, or pages. */
export type Content = { bytes: Uint8Array; format?: DocumentFormat; encoding?: string } | { text: string | string[] }

const HTML = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[\s\S]{0,1024}?-->\s*)?<(?:!doctype html|html|head|body)\b/i

/** Each parser is loaded when its format is first met. */
export async function extract(content: Content, limits: Limits): Promise<Extracted> {
  if ('text' in content) return extractGiven(content.text)
  const bytes = Buffer.from(content.bytes.buffer, content.bytes.byteOffset, content.bytes.byteLength)
  if (bytes.length === 0) return { blocks: [] }
  const looksLikeHtml = HTML.test(bytes.toString('utf8', 0, 2048))
  const format = formatBySignature(bytes) ?? content.format ?? (looksLikeHtml ? 'html' : 'markdown')
  const { encoding } = content
  switch (format) {
    case 'text':
      return { blocks: paragraphsOf(await decodeText(bytes, encoding)) }
    case 'markdown':
      return (await import('./markdown.js')).extractMarkdown(await decodeText(bytes, encoding))
    case 'html': {
      const { decodeHtml, extractHtml } = await import('./html.js')
      return extractHtml(await decodeHtml(bytes, encoding))
    }
    case 'pdf':
      return (await import('./pdf.js')).extractPdf(bytes).catch(damaged('PDF'))
    case 'package':
      return extractPackage(bytes, limits).catch(damaged('DOCX or EPUB'))
  }
}

async function extractGiven(text: string | string[]): Promise<Extracted> {
  const unified = (part: string): string => part.replace(/\r\n?/g, '\n')
  if (Array.isArray(text)) return { blocks: text.flatMap((page, index) => pageOf(unified(page), index + 1)) }
  const { blocks, ...rest } = (await import('./markdown.js')).extractMarkdown(unified(text))
  // These are not the lines of the user's file.
  return { ...rest, blocks: blocks.map(({ line: _, ...block }) => block) }
}

async function extractPackage(bytes: Buffer, limits: Limits): Promise<Extracted> {
  if (bytes.toString('hex', 0, 4) === 'd0cf11e0') {
    const message = 'The file is a Word document that is locked with a password, or is in the old .doc format.'
    throw new CairnError('FILE_UNREADABLE', message, 'Save it as a .docx with no password.')
  }
  const parts = await (await import('./package.js')).openPackage(bytes, limits)
  if (parts.names.includes('META-INF/container.xml')) return (await import('./epub.js')).extractEpub(parts)
  if (parts.names.some((name) => name.startsWith('word/'))) return (await import('./docx.js')).extractDocx(bytes, parts)
  const hint = 'Save a spreadsheet as CSV, and anything else as DOCX or PDF.'
  throw new CairnError('INVALID_INPUT', 'The file is an Office document other than a DOCX.', hint)
}

/** A parser's own message may quote the file, so it stays in the cause. */
function damaged(what: string): (cause: unknown) => never {
  return (cause) => {
    if (cause instanceof CairnError) throw cause
    const hint = 'Check that it opens, or get a whole copy.'
    throw new CairnError('FILE_UNREADABLE', `The file is no ${what}, or is cut off or damaged.`, hint, { cause })
  }
}
