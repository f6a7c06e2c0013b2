import { type Finder, finder } from '../secrets/secret.js'

const GAP = String.raw`[\p{Zs}.‑–-]`
const DIGITS = String.raw`\d(?:(?:${GAP}|${GAP}?\(|\)${GAP}?)?\d){6,14}`
const END = String.raw`(?![A-Za-z\d_]|[.,:-]\d)`

const digitsOf = (number: string): string => number.replace(/\D/g, '')
const pattern = (source: string): RegExp => new RegExp(source, 'giu')

/** With a country's code. Not a signed number, a time's offset, a version's build or a line of a diff. */
const findInternational = finder(
  pattern(String.raw`(?<![A-Za-z\d_+.)\]/]|\d:\d\d )\+(?=[1-9])${DIGITS}${END}`),
  (number) => {
    const digits = digitsOf(number)
    const isDecimal = /^\+\d+\.\d{5,}(?: |$)|^\+\d+(?: \d+)*\.\d+$/.test(number)
    const fits = digits.startsWith('1')
      ? /^1[2-9]\d{9,}$/.test(digits) && /^\+(?:\D*\d){11}(?!\d)/.test(number)
      : digits.length >= 10
    return fits && !isDecimal && !isDate(number.slice(1)) && 'phone'
  },
)

/** Groupings that nothing but a phone number has: North American, British and French. */
const NATIONAL = [
  String.raw`(?:1-)?(?:\([2-9]\d\d\)${GAP}?\d{3}${GAP}|[2-9]\d\d([.‑–-])\d{3}\1)\d{4}`,
  String.raw`(?<!\d )0(?:[1-9]\d \d{4} \d{4}|[1-9]\d\d \d{3} \d{4}|[1-9]\d{3} \d{3} ?\d{3})(?! \d)`,
  String.raw`(?<!\w )0[1-9](?: \d\d){4}(?! \d)`,
]
const findNational = finder(
  pattern(String.raw`(?<![A-Za-z\d_/+]|\w[.-])(?:${NATIONAL.join('|')})${END}`),
  () => 'phone',
)

const CUES = String.raw`(?:tele|cell ?|mobile ?)?phone|tel[eé]fono?e?|t[eé]l[eé]phone|t[eé]l|mobile|my cell|fax|whatsapp|(?:my|her|his|their) number|(?:call|text|ring|reach) \p{L}{2,12} (?:at|on)|(?:call|text|ring) (?:me|us)`
const findNamed = finder(
  pattern(
    String.raw`(?<![a-z])(?:${CUES})(?:[ _-]?(?:number|num|no|#))?["']?(?: is)?[\s:=."']{0,6}(?<secret>\+?\(?${DIGITS})${END}`,
  ),
  (number) => !isDate(number) && 'phone',
)

function isDate(number: string): boolean {
  return /^(?:(?:19|20)\d\d([.-])[01]\d\1[0-3]\d|[0-3]\d([.-])[0-3]\d\2(?:19|20)\d\d)(?!\d)/.test(number)
}

export const findPhones: Finder = (text) => [findInternational, findNational, findNamed].flatMap((find) => find(text))
