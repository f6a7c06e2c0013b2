import { CairnError } from '@cairn/core'
import { getDocumentProxy } from 'unpdf'
import type { Block, Extracted } from '../block.js'
import { pageOf } from './text.js'

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>
type Outline = Awaited<ReturnType<Pdf['getOutline']>>

interface Line {
  text: string
  /** From the foot of the page. */
  y: number
  height: number
}

interface Entry {
  level: number
  name: string
  y?: number
}

const OCR = 'Give it a text layer with OCR, such as ocrmypdf, and import the result.'
/** Lines that lie further apart than this many times their height are in different paragraphs. */
const PARAGRAPH_GAP = 1.6

export async function extractPdf(bytes: Buffer): Promise<Extracted> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 }).catch((cause: Error) => {
    if (cause.name !== 'PasswordException') throw cause
    throw new CairnError(
      'FILE_UNREADABLE',
      'The PDF is locked with a password.',
      'Save a copy without it, and import that.',
    )
  })
  try {
    const entries = new Map<number, Entry[]>()
    await placeOutline(pdf, (await pdf.getOutline()) ?? [], 1, entries)
    const pages: Block[][] = []
    let blank = 0
    for (let page = 1; page <= pdf.numPages; page++) {
      const lines = await linesOn(pdf, page)
      if (lines.length === 0) blank += 1
      pages.push(blocksOf(lines, entries.get(page) ?? [], page))
    }
    if (blank === pdf.numPages)
      throw new CairnError('FILE_UNREADABLE', 'The PDF has no text: it is probably scanned.', OCR)
    const message = `${blank} of the PDF's ${pdf.numPages} pages have no text: they are probably scanned. The rest were read.`
    return {
      blocks: pages.flat(),
      title: await titleOf(pdf),
      warning: blank > pdf.numPages / 3 && blank > 1 ? { message, hint: OCR } : undefined,
    }
  } finally {
    await pdf.destroy()
  }
}

async function linesOn(pdf: Pdf, number: number): Promise<Line[]> {
  const page = await pdf.getPage(number)
  const lines: Line[] = []
  let line: Line | undefined
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item)) continue
    if (line) line.text += item.str
    else if (item.str.trim() !== '') {
      line = { text: item.str, y: Number(item.transform[5]), height: item.height }
      lines.push(line)
    }
    if (item.hasEOL) line = undefined
  }
  page.cleanup()
  return lines
}

/** An entry that leads to no page is passed over, and those below it are not. */
async function placeOutline(pdf: Pdf, outline: Outline, level: number, entries: Map<number, Entry[]>): Promise<void> {
  for (const { title, dest, items } of outline) {
    const [target, fit, left, top] = (typeof dest === 'string' ? await pdf.getDestination(dest) : dest) ?? []
    const index = typeof target === 'number' ? target : await pdf.getPageIndex(target).catch(() => undefined)
    const y: unknown = fit?.name === 'XYZ' ? top : fit?.name === 'FitH' ? left : undefined
    const entry = { level, name: title.replace(/\s+/g, ' ').trim(), y: typeof y === 'number' ? y : undefined }
    if (index !== undefined) entries.set(index + 1, [...(entries.get(index + 1) ?? []), entry])
    await placeOutline(pdf, items, level + 1, entries)
  }
}

/** A section starts at the line that repeats its name, or else where its entry points. */
function blocksOf(lines: Line[], entries: Entry[], page: number): Block[] {
  const blocks: Block[] = []
  let rest = lines
  for (const { y = Infinity, ...heading } of entries) {
    const isBelow = (line: Line): boolean => line.y <= y + line.height
    const named = rest.findIndex((line) => isBelow(line) && folded(line.text) === folded(heading.name))
    const start = named >= 0 ? named : rest.findIndex(isBelow)
    const before = start < 0 ? rest : rest.slice(0, start)
    blocks.push(...pageOf(joined(before), page), { text: named < 0 ? '' : `${rest[named]?.text}\n\n`, heading, page })
    rest = rest.slice(before.length + Number(named >= 0))
  }
  return [...blocks, ...pageOf(joined(rest), page)]
}

/** Without its numbering. */
function folded(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\P{L}+/gu, '')
}

function joined(lines: Line[]): string {
  const parts = lines.map(({ text, y, height }, index) => {
    const next = lines[index + 1]
    // A word that was broken at the line's end could not be found.
    if (/\p{Ll}[-\u00AD]$/u.test(text) && /^\p{Ll}/u.test(next?.text ?? '')) return text.slice(0, -1)
    return text.trimEnd() + (next && Math.abs(y - next.y) > height * PARAGRAPH_GAP ? '\n\n' : '\n')
  })
  return parts.join('').trimEnd()
}

/** Programs fill in the name of the file that it was printed from, which is no title. */
async function titleOf(pdf: Pdf): Promise<string | undefined> {
  const { Title: title } = (await pdf.getMetadata()).info as { Title?: unknown }
  return typeof title === 'string' && !/^untitled$|\.\w{3,4}$/i.test(title.trim()) ? title : undefined
}
