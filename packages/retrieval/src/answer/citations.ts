import { isQuoted } from './quoted.js'

/** A quotation ends at the mark that the end of its citation, or the next number, follows. */
const QUOTE_END = String.raw`["”]\s*(?:\]|[,;]\s*\d)`
const ITEM = String.raw`(\d{1,3})(?:\s*[:,]?\s*["“]((?:(?!${QUOTE_END})[^])*)["”])?`
const MARKER = String.raw`\[${ITEM}(?:\s*[,;]\s*${ITEM})*\s*\]`

const ITEMS = new RegExp(ITEM, 'g')
/** Citations that stand together, and the punctuation that closes their statement. */
const GROUP = new RegExp(`(?<markers>${MARKER}(?:[ ,]*${MARKER})*)(?<closing>[.,;:!?。，]*)`, 'y')
/** Code, where `list[0]` is no citation, or what may open a citation. */
const CODE_OR_OPENING = /(`+)(?!`)[\s\S]*?(?:\1|$)|\[(?=\d)/g
const UNFINISHED = /^\[\d[\d\s,;:]*(?:["“]|$)/

/** A passage that the answer cites, by its place among those given. */
export interface Cited {
  index: number
  quotes: string[]
}

/**
 * Lets an answer through as it comes, a statement at a time, so that no word is shown before its citation has been
 * checked: that it names one of the passages, and that what it quotes is there. The citations are numbered afresh.
 */
export class CitationCheck {
  readonly cited: Cited[] = []
  dropped = 0
  text = ''
  private pending = ''

  constructor(
    private readonly passages: string[],
    private readonly onText?: (text: string) => void,
  ) {}

  push(piece: string): void {
    this.pending += piece
    this.release(false)
  }

  /** Words after the last citation, such as a caveat, pass only as part of an answer that has a sound one. */
  end(): void {
    this.release(true)
    const cutOff = [...this.pending.matchAll(CODE_OR_OPENING)].some(({ index }) =>
      UNFINISHED.test(this.pending.slice(index)),
    )
    if (cutOff) this.dropped++
    else if (this.cited.length > 0) this.say(this.pending.trimEnd())
    this.pending = ''
  }

  private release(ended: boolean): void {
    for (let group = this.nextGroup(ended); group; group = this.nextGroup(ended)) {
      const statement = this.pending.slice(0, group.index)
      this.pending = this.pending.slice(group.index + group[0].length)
      const numbers = [...String(group.groups?.markers).matchAll(ITEMS)].flatMap(([, n, quote]) =>
        this.check(Number(n) - 1, quote),
      )
      if (numbers.length === 0) continue
      this.say(`${statement}${[...new Set(numbers)].map((n) => `[${n}]`).join('')}${group.groups?.closing}`)
    }
  }

  /** A group is whole once something follows it that cannot be more of it. */
  private nextGroup(ended: boolean): RegExpExecArray | undefined {
    for (const { 1: code, index } of this.pending.matchAll(CODE_OR_OPENING)) {
      if (code) continue
      GROUP.lastIndex = index
      const group = GROUP.exec(this.pending)
      const rest = this.pending.slice(group ? GROUP.lastIndex : index).replace(/^[ ,]*/, '')
      if (!ended && (rest === '' || rest === '[' || UNFINISHED.test(rest))) return undefined
      if (group) return group
    }
    return undefined
  }

  /** The number that a sound citation gets, or nothing. */
  private check(index: number, quote: string | undefined): number[] {
    const passage = this.passages[index]
    if (passage === undefined || (quote !== undefined && !isQuoted(passage, quote))) {
      this.dropped++
      return []
    }
    const cited = this.cited.find((each) => each.index === index) ?? { index, quotes: [] as string[] }
    if (!this.cited.includes(cited)) this.cited.push(cited)
    if (quote !== undefined && !cited.quotes.includes(quote)) cited.quotes.push(quote)
    return [this.cited.indexOf(cited) + 1]
  }

  private say(words: string): void {
    const text = this.text === '' ? words.trimStart() : words
    this.text += text
    if (text !== '') this.onText?.(text)
  }
}
