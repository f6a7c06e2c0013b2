export const ADVERBS =
  '(?:(?:really|also|just|still|now|currently|recently|actually|absolutely|definitely|totally|finally|usually|generally|much|strongly) )*'

const FIRST_PERSON = new RegExp(
  String.raw`(["“\x60][^"”\x60]*["”\x60])|(?<![\w/.-])(?:I(?:'(m|ve|d|ll)| (${ADVERBS}(?:always |never |no longer )?)([a-z']+))|(my|me|mine|myself))(?![\w/-])`,
  'gi',
)
const PAST =
  /^(?:\w+[^e]ed|was|had|did|went|got|left|quit|grew|chose|took|made|met|bought|sold|lost|won|began|became|found|ran|wrote|gave|kept|thought|knew|felt|saw|said|told|put|set|paid|sent|built|broke|came)$/
const MODAL = /^(?:can|cannot|will|must|should|may|shall|\w+n't)$/
const IRREGULAR: Record<string, string> = { am: 'is', have: 'has', "don't": "doesn't", "haven't": "hasn't" }
const CONTRACTED: Record<string, [string, string]> = {
  m: ['is', 'are'],
  ve: ['has', 'have'],
  d: ['would', 'would'],
  ll: ['will', 'will'],
}
const THEIRS: Record<string, string> = { my: 'their', me: 'them', mine: 'theirs', myself: 'themselves' }

export function isPresent(verb: string): boolean {
  return !PAST.test(verb) && !MODAL.test(verb)
}

/** Words that stand on their own: the first "I" or "my" becomes the speaker's name, and the later ones "they". */
export function inThirdPerson(text: string, name: string): string {
  let isNamed = false
  const restated = text.replace(FIRST_PERSON, (all, quoted, contraction, adverbs, verb, pronoun) => {
    if (quoted) return all
    const isFirst = !isNamed
    isNamed = true
    const who = isFirst ? name : 'they'
    if (contraction) return `${who} ${CONTRACTED[contraction.toLowerCase()]?.[isFirst ? 0 : 1]}`
    if (verb)
      return `${who} ${adverbs}${isFirst ? singular(verb) : verb.replace(/^am$/, 'are').replace(/^was$/, 'were')}`
    const form = pronoun.toLowerCase()
    return isFirst ? `${name}${['my', 'mine'].includes(form) ? "'s" : ''}` : String(THEIRS[form])
  })
  // A name, or a name in code, keeps its case.
  return restated.replace(/^(?:the|we|our|always|never|let's|don't|do|in|from|you)\b/, (word) =>
    word.replace(/./, (letter) => letter.toUpperCase()),
  )
}

function singular(written: string): string {
  const verb = written.toLowerCase()
  if (Object.hasOwn(IRREGULAR, verb)) return String(IRREGULAR[verb])
  if (!isPresent(verb)) return verb
  return /(?:[sxzo]|[cs]h)$/.test(verb) ? `${verb}es` : `${verb.replace(/(?<=[^aeiou])y$/, 'ie')}s`
}
