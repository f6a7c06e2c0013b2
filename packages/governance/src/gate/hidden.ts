const PICTURE = String.raw`\p{Extended_Pictographic}[\p{Emoji_Modifier}\uFE0F]?`
/** A letter or mark of a script in which joiners shape words, or in which nothing else shows where a word ends. */
const SHAPED = String.raw`(?:(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Inherited}])[\p{L}\p{M}]|[\u064B-\u0670])`
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u
const DIRECTIONS = /[\u061C\u200E\u200F\u202A-\u202C\u2066-\u2069]/gu

/** Where an invisible character does the work that it was made for. */
const ORDINARY = new RegExp(
  [
    String.raw`^\uFEFF`,
    String.raw`(?<=${PICTURE})\u200D(?=\p{Extended_Pictographic})`,
    String.raw`(?<=[^\p{DI}\s])[\uFE0E\uFE0F]`,
    // The flags of England, Scotland and Wales.
    String.raw`(?<=\u{1F3F4})[\u{E0061}-\u{E007A}]{2}[\u{E0030}-\u{E0039}\u{E0061}-\u{E007A}]{1,4}\u{E007F}`,
    String.raw`(?<=${SHAPED})[\u200B-\u200D\u2060\u034F\u180B-\u180F](?!\p{DI}{2})`,
    String.raw`[\u200C\u200D](?=${SHAPED})`,
    String.raw`(?<=\p{sc=Han})[\uFE00-\uFE0D\u{E0100}-\u{E01EF}]`,
    // What word processors and phones leave in pasted text.
    String.raw`(?<=\p{L})\u00AD(?=\p{L})`,
    String.raw`(?<!\p{DI})[\u200E\u200F](?!\p{DI})`,
    // An override with nothing after it has nothing to turn round.
    String.raw`[\u202D\u202E]$`,
  ].join('|'),
  'gu',
)

/** Whether a text holds characters that a reader would not see, or that show it in another order than a model reads. */
export function hidesCharacters(text: string): boolean {
  if (!/\p{DI}/u.test(text)) return false
  const rest = (RIGHT_TO_LEFT.test(text) ? text.replace(DIRECTIONS, '') : text).replace(ORDINARY, '')
  return /\p{DI}/u.test(rest)
}
