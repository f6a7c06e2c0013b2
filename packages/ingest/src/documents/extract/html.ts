import { Parser } from 'htmlparser2'
import { isEncoding } from '../../read/encoding.js'
import { decodeText } from '../../text.js'
import type { Block, Extracted } from '../block.js'

/** What a reader does not see, or sees on every page of a site. */
const UNSEEN = new Set('script style template noscript svg iframe nav select button dialog rp'.split(' '))
const PARTING = new Set(
  (
    'p div section article main aside header footer blockquote ul ol li dl dt dd table caption figure figcaption ' +
    'details summary address form fieldset hr pre body h1 h2 h3 h4 h5 h6'
  ).split(' '),
)

/** By its mark if it has one, else by what its server or its own head says, else by its bytes. */
export function decodeHtml(bytes: Buffer, encoding?: string): Promise<string> {
  const declared = /<(?:meta|\?xml)[^>]*(?:charset|encoding)=["']?([\w-]+)/i.exec(
    bytes.toString('latin1', 0, 2048),
  )?.[1]
  return decodeText(
    bytes,
    encoding ?? (declared && isEncoding(declared) && !/^utf/i.test(declared) ? declared : undefined),
  )
}

/** Writes a page's text as simple Markdown. */
export function extractHtml(html: string): Extracted {
  const page = new Page()
  new Parser(page, { recognizeSelfClosing: true }).end(html)
  return { blocks: page.blocks, title: squeezed(page.title ?? '') || undefined }
}

class Page {
  readonly blocks: Block[] = []
  title: string | undefined
  private text = ''
  private links: string[] = []
  private marker = ''
  /** For each open element, whether it hides what is in it. */
  private readonly hiding: boolean[] = []
  private inTitle = false
  private pre = 0
  private heading = 0
  /** For each open list, the number of its last item if it counts them. */
  private readonly lists: (number | undefined)[] = []
  /** Tables in a cell are read as that cell's text. */
  private tables = 0
  private cells: string[] | undefined
  private header: string | undefined

  onopentag(name: string, attributes: Record<string, string>): void {
    const hidden = this.isHidden || UNSEEN.has(name) || 'hidden' in attributes || attributes.role === 'navigation'
    this.hiding.push(hidden)
    if (hidden) return
    if (/^h[1-6]$/.test(name) && this.cells) this.leaveLayout()
    this.part(name)
    if (name === 'title') this.inTitle = true
    else if (name === 'private') this.text += '<private>'
    else if (name === 'br') this.text += this.cells || this.heading ? ' ' : '\n'
    else if (name === 'img' && attributes.alt) this.ontext(` ${attributes.alt} `)
    else if (name === 'a' && attributes.href) this.links.push(attributes.href)
    else if (name === 'pre') this.pre += 1
    else if (/^h[1-6]$/.test(name)) this.heading = Number(name[1])
    else if (name === 'ul' || name === 'ol')
      this.lists.push(name === 'ol' ? (Number(attributes.start) || 1) - 1 : undefined)
    else if (name === 'li' && !this.cells) this.marker = this.nextMarker()
    else if (name === 'table' && ++this.tables === 1) this.header = undefined
    else if (name === 'tr' && this.tables === 1) this.cells = []
  }

  ontext(text: string): void {
    if (this.isHidden) return
    if (this.inTitle) this.title = (this.title ?? '') + text
    else this.text += this.pre ? text : text.replace(/\s+/g, ' ')
  }

  onclosetag(name: string): void {
    if (this.hiding.pop()) return
    if (name === 'pre' && --this.pre === 0 && !this.cells) this.endCode()
    if (/^t[dh]$/.test(name) && this.cells && this.tables === 1)
      this.cells.push(squeezed(this.take()).replaceAll('|', '\\|'))
    else if (/^t[dh]$/.test(name)) this.text += ' '
    if (name === 'tr' && this.tables === 1) this.endRow()
    this.part(name)
    if (name === 'title') this.inTitle = false
    else if (name === 'private') this.text += '</private>'
    else if (/^h[1-6]$/.test(name)) this.heading = 0
    else if (name === 'table' && --this.tables === 0) this.blocks.push({ text: '\n' })
    else if (name === 'ul' || name === 'ol') {
      this.lists.pop()
      if (this.lists.length === 0 && !this.cells) this.blocks.push({ text: '\n' })
    }
  }

  onend(): void {
    this.endParagraph()
  }

  private get isHidden(): boolean {
    return this.hiding.at(-1) ?? false
  }

  private part(name: string): void {
    if (!PARTING.has(name) || this.pre) return
    if (this.cells || (this.heading && !/^h[1-6]$/.test(name))) this.text += ' '
    else this.endParagraph()
  }

  /** A row that holds a heading lays out the page, and is no data. */
  private leaveLayout(): void {
    this.text = [...(this.cells ?? []), this.text].join('\n')
    this.cells = undefined
  }

  private nextMarker(): string {
    const last = this.lists.at(-1)
    if (last !== undefined) this.lists[this.lists.length - 1] = last + 1
    return `${'  '.repeat(Math.min(8, Math.max(0, this.lists.length - 1)))}${last === undefined ? '-' : `${last + 1}.`} `
  }

  private endParagraph(): void {
    const text = this.take().split('\n').map(squeezed).join('\n').trim()
    if (text === '') return
    const { heading: level, marker } = this
    // Sites put a sign for its own address after each heading.
    const name = text.replace(/ ?[¶🔗]$| #$/u, '')
    if (level) this.add({ text: `${'#'.repeat(level)} ${name}\n\n`, heading: { level, name } })
    else this.add({ text: `${marker}${text}${this.lists.length > 0 ? '\n' : '\n\n'}` })
    this.marker = ''
  }

  private endCode(): void {
    const code = this.take().replace(/^\n/, '').trimEnd()
    const fence = code.includes('```') ? '~~~~' : '```'
    if (code !== '') this.add({ text: `${fence}\n${code}\n${fence}\n\n`, whole: true })
  }

  private endRow(): void {
    const { cells = [], header } = this
    this.cells = undefined
    if (!cells.some(Boolean)) return
    const row = `| ${cells.join(' | ')} |\n`
    this.header ??= `${row}|${' --- |'.repeat(cells.length)}\n`
    this.add({ text: header === undefined ? this.header : row, whole: true, header })
  }

  private add(block: Block): void {
    this.blocks.push({ ...block, links: this.links.splice(0) })
  }

  private take(): string {
    const { text } = this
    this.text = ''
    return text
  }
}

function squeezed(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}
