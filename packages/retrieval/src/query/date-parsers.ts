import type { Chrono } from 'chrono-node'

/** Parsing costs as much as the rest of a query's analysis, so English is parsed only where it may hold a date. */
const ENGLISH_CUE =
  /\d|day\b|night|week|month|year|\bago\b|tomorrow|\bthis (?:morning|afternoon|evening)|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i

/** Each is spelled out, since a bundler cannot follow a name that is put together. */
const locales = {
  ar: () => import('chrono-node/ar'),
  de: () => import('chrono-node/de'),
  en: () => import('chrono-node/en'),
  es: () => import('chrono-node/es'),
  fi: () => import('chrono-node/fi'),
  fr: () => import('chrono-node/fr'),
  it: () => import('chrono-node/it'),
  ja: () => import('chrono-node/ja'),
  nl: () => import('chrono-node/nl'),
  pt: () => import('chrono-node/pt'),
  ru: () => import('chrono-node/ru'),
  sv: () => import('chrono-node/sv'),
  uk: () => import('chrono-node/uk'),
  zh: () => import('chrono-node/zh'),
}

type Locale = keyof typeof locales

const LOCALES_BY_SCRIPT: [RegExp, Locale][] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, 'ja'],
  [/\p{sc=Han}/u, 'zh'],
  [/[іїєґ]/i, 'uk'],
  [/\p{sc=Cyrillic}/u, 'ru'],
  [/\p{sc=Arabic}/u, 'ar'],
]

const LOCALES_BY_LANGUAGE: Record<string, Locale> = {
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

function parser(locale: Locale): Promise<Chrono> {
  const casual = loaded.get(locale) ?? locales[locale]().then((module) => module.casual)
  loaded.set(locale, casual)
  return casual
}

/** The parsers worth trying on a text, the likeliest first. Each is loaded when it is first needed. */
export function dateParsers(text: string, language: string, namesTime = false): Promise<Chrono[]> {
  const own = LOCALES_BY_LANGUAGE[language] ?? LOCALES_BY_SCRIPT.find(([letters]) => letters.test(text))?.[1]
  return Promise.all(
    [...(own ? [own] : []), ...(namesTime || ENGLISH_CUE.test(text) ? ['en' as const] : [])].map(parser),
  )
}
