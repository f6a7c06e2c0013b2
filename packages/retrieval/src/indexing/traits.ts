/**
 * What a text is like, whatever it is about. Each trait is indexed as a term that no word can be, so ranking knows
 * it without loading the text.
 */
const PATTERNS = {
  asks: /[?？؟](?!\w)/,
  time: new RegExp(
    [
      /\b(?:yesterday|to(?:day|night|morrow)|ago|recently|since|(?:day|week|month|year)s|weekend|(?:19|20)\d\d)\b/,
      /\b(?:last|next|this|past) (?:night|morning|week|month|year|spring|summer|autumn|fall|winter|mon|tues?|wed|thu|fri|sat|sun)\b/,
      /\b(?:mon|tues|wednes|thurs|fri|satur|sun|other )day/,
      /\b(?:january|february|march|april|(?:in|of|\d) may|may \d+|june|july|august|(?:septem|octo|novem|decem)ber)\b/,
    ]
      .map(({ source }) => source)
      .join('|'),
    'i',
  ),
  // A capital inside a sentence. After a comma or a greeting it is mostly someone being addressed.
  name: /\p{Ll}(?<!\b(?:[Hh]ey|[Hh]i|[Hh]ello|[Tt]hanks|[Ww]ow|[Cc]ongrats|you)) ["“']?\p{Lu}\p{L}/u,
  number: /\d|\b(?:two|three|four|five|six|seven|eight|nine|ten|twelve|twenty|hundred|twice|second|third)\b/i,
}

export type Trait = keyof typeof PATTERNS

export function markerOf(trait: Trait): string {
  return `?${trait}`
}

export function markersIn(text: string): string[] {
  return (Object.keys(PATTERNS) as Trait[]).filter((trait) => PATTERNS[trait].test(text)).map(markerOf)
}
