import type { Language } from '@cairn/core/internal'
import { BASE_FORMS, STOP_WORDS } from './english.js'
import { isAscii } from './fold.js'
import { type Snowball, type SnowballName, snowballs } from './snowballs.js'

/** A folded word's index term, or nothing for a word that is not worth indexing. */
export type Stem = (word: string) => string | undefined

/** A script all but names its stemmer, so these need no setting. A scope's language is for words in Latin letters. */
const STEMMERS_BY_SCRIPT: [RegExp, SnowballName][] = [
  [/\p{sc=Cyrillic}/u, 'russian'],
  [/\p{sc=Arabic}/u, 'arabic'],
  [/\p{sc=Greek}/u, 'greek'],
  [/\p{sc=Devanagari}/u, 'indian'],
]

/** Longer than any word: a hash or a blob, which stemming would only damage. */
const LONGEST_WORD = 40

const loaded = new Map<string, Promise<Snowball>>()

async function importSnowball(name: SnowballName): Promise<Snowball> {
  const { stemmer } = await snowballs[name]()
  // Snowball's Arabic leaves "and the" on a noun, though it removes "the".
  return name === 'arabic' ? (word) => stemmer(word.replace(/^[وف](?=ال..)/, '')) : stemmer
}

function snowball(name: SnowballName): Promise<Snowball> {
  const stemmer = loaded.get(name) ?? importSnowball(name)
  loaded.set(name, stemmer)
  return stemmer
}

async function latinStem(language: Exclude<Language, 'none'>): Promise<Stem> {
  const hasOwnScript = STEMMERS_BY_SCRIPT.some(([, name]) => name === language)
  if (language !== 'english' && !hasOwnScript) return snowball(language)
  const english = await snowball('english')
  return (word) => (STOP_WORDS.has(word) ? undefined : english(BASE_FORMS.get(word) ?? word))
}

/** Loads the stemmers that `texts` need, and no others. */
export async function loadStem(language: Language, texts: readonly string[]): Promise<Stem> {
  if (language === 'none') return (word) => word
  const latin = await latinStem(language)
  const foreign = texts.filter((text) => !isAscii(text)).map((text) => text.normalize('NFKC'))
  const needed = STEMMERS_BY_SCRIPT.filter(([letters]) => foreign.some((text) => letters.test(text)))
  const others = await Promise.all(needed.map(async ([letters, name]) => ({ letters, stem: await snowball(name) })))
  return (word) => {
    if (word.length > LONGEST_WORD) return word
    const other = others.find(({ letters }) => letters.test(word))
    return other ? other.stem(word) || word : latin(word)
  }
}
