/** `package` is a DOCX or an EPUB, which its parts tell apart. */
export type DocumentFormat = 'markdown' | 'text' | 'html' | 'pdf' | 'package'

const byExtension: [RegExp, DocumentFormat][] = [
  [/\.(?:md|markdown|mdx)$/i, 'markdown'],
  [/\.(?:txt|text|rst|adoc)$/i, 'text'],
  [/\.(?:html?|xhtml)$/i, 'html'],
  [/\.pdf$/i, 'pdf'],
  [/\.(?:docx|epub)$/i, 'package'],
]

export function formatByName(name: string): DocumentFormat | undefined {
  return byExtension.find(([extension]) => extension.test(name.replace(/\.gz$/i, '')))?.[1]
}

/** The formats that are not text, which show in a file's first bytes. */
export function formatBySignature(head: Buffer): DocumentFormat | undefined {
  const start = head.toString('latin1', 0, 256)
  if (/^(?:\xef\xbb\xbf)?\s*%PDF-/.test(start)) return 'pdf'
  const firstPart = /^(?:mimetype|\[Content_Types\]|(?:_rels|docProps|word|META-INF)\/)/
  return start.startsWith('PK\x03\x04') && firstPart.test(start.slice(30)) ? 'package' : undefined
}

/** Servers call all kinds of things plain text or bytes, so those types say nothing. */
export function formatByType(type = ''): DocumentFormat | undefined {
  return /^(?:text\/html|application\/xhtml)/i.test(type)
    ? 'html'
    : /^text\/(?:x-)?markdown/i.test(type)
      ? 'markdown'
      : undefined
}
