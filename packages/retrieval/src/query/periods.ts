import type { ParsedComponents, ParsedResult } from 'chrono-node'
import { dateParsers } from './date-parsers.js'
import { DAY, type Zone } from './time-zone.js'

/** Milliseconds since 1970. The end is exclusive. */
export interface Period {
  from: number
  to: number
}

export interface Dates {
  periods: Period[]
  /** The words that named them. */
  phrases: string[]
}

/** "In June" names no year, so it is each of the last few Junes. */
const YEARS_BACK = 5
const MOST_DATES = 4
/** A date further into a long query is part of something pasted, not of the question. */
const READ_CHARACTERS = 1000

const BARE_YEAR = /(?<![\w./:#-]|\b(?:port|error|code|issue|line) )(?:19[5-9]\d|20[0-6]\d)(?![\w/:-]|\.\d)/g
/** What the parser takes for a date, though a question seldom means one by it. */
const NOT_A_DATE =
  /^(?:(?:right )?now|sat|sun|wed|mar|(?:for|in|within|after) (?!.*\d{4}).*(?:day|week|month|year)s?|\d+[/.]\d+(?:\.\d\d?)?)$/i
const UP_TO_NOW = /\b(?:last|past) (?:\d+|\w+(?: of)?) (?:day|week|month|year)s\b|\bpast (?:week|month|year)\b/i
const WEEK = /week|woche|semaine|semana|settimana|недел|тиж|周|週|星期/i

/** The periods that a query names, read on the caller's clock. */
export async function readDates(query: string, now: number, zone: Zone, language: string): Promise<Dates> {
  const text = query.slice(0, READ_CHARACTERS)
  const wallNow = zone.toWall(now)
  const results = await parse(text, wallNow, language)
  const phrases = results.map((result) => result.text)
  const years = phrases.reduce((rest, phrase) => rest.replace(phrase, ' '), text).match(BARE_YEAR) ?? []
  const statedYear = results.find(({ start }) => start.isCertain('year'))?.start.get('year') ?? Number(years[0])
  const walls =
    results.length > 0
      ? results.flatMap((result) => periodsOf(result, wallNow, statedYear))
      : years.slice(0, MOST_DATES).map((year) => months(Number(year), 0, 12))
  return {
    periods: walls.map(({ from, to }) => ({ from: zone.toInstant(from), to: zone.toInstant(to) })),
    phrases: [...phrases, ...years],
  }
}

async function parse(text: string, wallNow: number, language: string): Promise<ParsedResult[]> {
  for (const parser of await dateParsers(text, language)) {
    const results = parser
      .parse(text, { instant: new Date(wallNow), timezone: 0 })
      .filter((result) => !NOT_A_DATE.test(result.text) && namesDate(result))
      // "5,000 years ago" is history, and was not when anyone said anything.
      .filter(({ start }) => Math.abs(start.date().getTime() - wallNow) < 100 * 365 * DAY)
    // In "the Sunday before 25 October", the weekday does not count from today.
    const dated = results.filter(({ start }) => start.isCertain('month'))
    if (results.length > 0) return (dated.length > 0 ? dated : results).slice(0, MOST_DATES)
  }
  return []
}

function namesDate({ start, text }: ParsedResult): boolean {
  return (['year', 'month', 'day', 'weekday'] as const).some((unit) => start.isCertain(unit)) || /^this /i.test(text)
}

function periodsOf({ start, end, text }: ParsedResult, wallNow: number, statedYear: number): Period[] {
  if (UP_TO_NOW.test(text)) return [{ from: dayOf(start), to: wallNow + 1 }]
  if (start.isCertain('month') && !start.isCertain('year')) {
    const thisYear = new Date(wallNow).getUTCFullYear()
    const years = statedYear ? [statedYear] : Array.from({ length: YEARS_BACK + 1 }, (_, back) => thisYear - back)
    const yearsSpanned = ((end ?? start).get('year') ?? 0) - (start.get('year') ?? 0)
    return years.map((year) => ({ from: unitOf(start, year).from, to: unitOf(end ?? start, year + yearsSpanned).to }))
  }
  if (end) return [{ from: unitOf(start).from, to: unitOf(end).to }]
  const day = dayOf(start)
  if (start.isCertain('weekday') && !start.isCertain('day')) {
    // Memory is of the past: "on Friday" is the last one, unless the query says "next".
    const past = day > wallNow && !/next|this/i.test(text) ? day - 7 * DAY : day
    if (!/weekend/i.test(text)) return [{ from: past, to: past + DAY }]
    const saturday = past - ((new Date(past).getUTCDay() + 1) % 7) * DAY
    return [{ from: saturday, to: saturday + 2 * DAY }]
  }
  if (WEEK.test(text) && !/\d{4}/.test(text)) {
    if (/ago/i.test(text)) return [{ from: day - 3 * DAY, to: day + 4 * DAY }]
    const inside = /this/i.test(text) ? wallNow - (wallNow % DAY) : day
    const monday = inside - ((new Date(inside).getUTCDay() + 6) % 7) * DAY
    return [{ from: monday, to: monday + 7 * DAY }]
  }
  return [unitOf(start)]
}

/** The day, month or year that a date is exact to. */
function unitOf(date: ParsedComponents, year = date.get('year') ?? 0): Period {
  const month = (date.get('month') ?? 1) - 1
  if (!date.isCertain('day') && date.isCertain('month')) return months(year, month, 1)
  if (!date.isCertain('day') && date.isCertain('year')) return months(year, 0, 12)
  const from = dayOf(date, year)
  return { from, to: from + DAY }
}

function dayOf(date: ParsedComponents, year = date.get('year') ?? 0): number {
  return Date.UTC(year, (date.get('month') ?? 1) - 1, date.get('day') ?? 1)
}

function months(year: number, first: number, count: number): Period {
  return { from: Date.UTC(year, first), to: Date.UTC(year, first + count) }
}
