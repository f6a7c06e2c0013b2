const NON_ASCII = /[^\0-\x7f]/

/** Marks that writers leave out at will: Latin and Greek accents, Hebrew points, Arabic vowels and the tatweel. */
const OPTIONAL_MARKS =
  /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}ـ])\p{M}+|(?<=\p{sc=Cyrillic})\u0301|ـ|(?!\u200b)\p{DI}/gu

/** Letters that have no decomposition, by the spelling that stands in for them. */
const STAND_INS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  ё: 'е',
  ى: 'ي',
  ی: 'ي',
  ک: 'ك',
}
const HAS_STAND_IN = new RegExp(`[${Object.keys(STAND_INS).join('')}]`, 'g')

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text)
}

/** Removes accents and evens out widths, ligatures and apostrophes. Case stays, since identifiers are split by it. */
export function foldAccents(text: string): string {
  if (isAscii(text)) return text
  return text.replace(/[’ʼ]/g, "'").normalize('NFKD').replace(OPTIONAL_MARKS, '').normalize('NFC')
}

export function foldCase(word: string): string {
  const lower = word.toLowerCase()
  return isAscii(lower) ? lower : lower.replace(HAS_STAND_IN, (letter) => STAND_INS[letter] ?? letter)
}
