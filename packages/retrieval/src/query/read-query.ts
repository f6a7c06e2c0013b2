import type { Language, Survey } from '@cairn/core/internal'
import type { Plan } from '../recipe.js'
import { loadStem, type Stem } from '../text/stemmers.js'
import { termsOfToken, tokenize } from '../text/terms.js'
import { type Intent, intentOf } from './intent.js'
import { type Period, readDates } from './periods.js'
import { inFirstPerson, mentionsIn } from './speakers.js'
import { zoneOf } from './time-zone.js'

/** An index term that a query looks for. */
export interface Word {
  /** The token of the query that it comes from. */
  written: string
  term: string
  language: Language
  weight: number
  /** Whether it is the name of the speaker that the query is about. */
  isSubject: boolean
}

export interface Query extends Intent {
  text: string
  /** What is embedded. */
  meaning: string
  words: Word[]
  stems: Map<Language, Stem>
  /** The speakers that it names, in its order. */
  speakers: string[]
  /** Whether more than two people speak in the scopes that it reads. */
  inGroup: boolean
  periods: Period[]
}

interface Asked {
  query: string
  now?: string
  timeZone?: string
}

/** A name or a date has a step of its own, and says little more as a word. */
const NAME_WEIGHT = 0.2
const DATE_WEIGHT = 0.5

export async function readQuery({ query: text, now, timeZone }: Asked, survey: Survey, plan: Plan): Promise<Query> {
  const languages: Language[] = survey.languages.length > 0 ? survey.languages : ['english']
  const stems = new Map<Language, Stem>()
  for (const language of languages) stems.set(language, await loadStem(language, [text]))
  const [ownLanguage = 'english'] = languages.filter((language) => language !== 'english')

  const mentions = plan.speaker ? mentionsIn(text, survey.speakers, await loadStem(ownLanguage, [text])) : []
  const { periods, phrases } = plan.date
    ? await readDates(text, now ? Date.parse(now) : Date.now(), zoneOf(timeZone), ownLanguage)
    : { periods: [], phrases: [] }

  const tokens = tokenize(text)
  const words = [...stems].flatMap(([language, stem]) => {
    const termsOf = (texts: string[]) => new Set(texts.flatMap(tokenize).flatMap((token) => termsOfToken(token, stem)))
    const names = mentions.map(({ written }) => written)
    const subject = termsOf(names.slice(0, 1))
    const dates = termsOf(phrases)

    const byTerm = new Map<string, Word>()
    for (const written of tokens) {
      for (const term of termsOfToken(written, stem)) {
        const isSubject = subject.has(term)
        const weight = isSubject ? NAME_WEIGHT : dates.has(term) ? DATE_WEIGHT : 1
        if (!byTerm.has(term)) byTerm.set(term, { written, term, language, weight, isSubject })
      }
    }
    return [...byTerm.values()]
  })

  return {
    ...intentOf(text),
    text,
    meaning: mentions[0] ? inFirstPerson(text, mentions[0]) : text,
    words,
    stems,
    speakers: mentions.map(({ speaker }) => speaker),
    inGroup: survey.speakers.length > 2,
    periods,
  }
}
