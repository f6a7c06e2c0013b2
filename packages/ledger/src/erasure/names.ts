/** Scripts that put no space between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u
const WORD_CHARACTER = String.raw`(?!${UNSPACED.source})[\p{L}\p{N}]`

/** Names that are also everyday English words. In running text they count only with a capital. */
const EVERYDAY = new Set(
  `art bill bob chase chip dawn drew earl faith frank gene grace grant hope iris ivy jack joy june lily mark max may
  miles pat penny ray rich rob rose sandy sky sue summer violet wade will`.split(/\s+/),
)

/** Without accents, so that José is Jose however either was typed. */
function plain(text: string): string {
  return text.normalize('NFKD').replace(/(?<=\p{sc=Latin})\p{M}+/gu, '')
}

/** Finds a phrase as whole words, in any case, with any of the usual separators between them. */
export function phrasePattern(phrase: string): RegExp {
  const words = plain(phrase).trim().split(/\s+/)
  const body = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')).join(String.raw`[\s._-]+`)
  const before = UNSPACED.test(body.slice(0, 1)) ? '' : `(?<!${WORD_CHARACTER})`
  const after = UNSPACED.test(body.slice(-1)) ? '' : `(?!${WORD_CHARACTER})`
  return new RegExp(before + body + after, 'giu')
}

/** Each spelling of a phrase in a text. */
export function spellings(pattern: RegExp, text: string): string[] {
  return plain(text).match(pattern) ?? []
}

/** Every string in a JSON value, its keys included. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  if (typeof value === 'number') return [String(value)]
  if (Array.isArray(value)) return value.flatMap(stringsIn)
  return typeof value === 'object' && value !== null ? Object.entries(value).flatMap(stringsIn) : []
}

/** The names that one person goes by. */
export class Names {
  private readonly patterns = new Map<string, RegExp>()

  constructor(names: string[]) {
    this.add(names)
  }

  add(names: string[]): void {
    for (const name of names) if (/\S/.test(name)) this.patterns.set(keyOf(name), phrasePattern(name))
  }

  /** Whether a field is one of the names, and nothing more. */
  is(field: string | undefined): boolean {
    return field !== undefined && this.patterns.has(keyOf(field))
  }

  occurIn(text: string): boolean {
    return (
      this.is(text) ||
      [...this.patterns.values()].some((pattern) => spellings(pattern, text).some((found) => !EVERYDAY.has(found)))
    )
  }

  get words(): string[] {
    return [...this.patterns.keys()]
  }
}

function keyOf(name: string): string {
  return plain(name).trim().replace(/\s+/g, ' ').toLowerCase()
}
