import type { Chrono } from 'chrono-node'

/** Parsing costs as much as the rest of a query's analysis, so English is parsed only where it may hold a date. */
const ENGLISH_CUE =
  /\d|day\b|night|week|month|year|\bago\b|tomorrow|\bthis (?:morning|afternoon|evening)|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i

const LOCALES_BY_SCRIPT: [RegExp, string][] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, 'ja'],
  [/\p{sc=Han}/u, 'zh'],
  [/[іїєґ]/i, 'uk'],
  [/\p{sc=Cyrillic}/u, 'ru'],
  [/\p{sc=Arabic}/u, 'ar'],
]

const LOCALES_BY_LANGUAGE: Record<string, string> = {
  dutch: 'nl',
  finnish: 'fi',
  french: 'fr',
  german: 'de',
  italian: 'it',
  portuguese: 'pt',
  spanish: 'es',
  swedish: 'sv',
}

const loaded = new Map<string, Promise<Chrono>>()

function parser(locale: string): Promise<Chrono> {
  const entry = `chrono-node/${locale}`
  const casual =
    loaded.get(locale) ?? import(/* @vite-ignore */ entry).then((module: { casual: Chrono }) => module.casual)
  loaded.set(locale, casual)
  return casual
}

/** The parsers worth trying on a text, the likeliest first. Each is loaded when it is first needed. */
export function dateParsers(text: string, language: string): Promise<Chrono[]> {
  const own = LOCALES_BY_LANGUAGE[language] ?? LOCALES_BY_SCRIPT.find(([letters]) => letters.test(text))?.[1]
  return Promise.all([...(own ? [own] : []), ...(ENGLISH_CUE.test(text) ? ['en'] : [])].map(parser))
}
