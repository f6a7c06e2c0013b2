import { type Input, toInstant } from '@cairn/core/internal'
import type { Chrono, ParsedResult } from 'chrono-node'
import { dateParsers } from './date-parsers.js'
import { DAY, zoneOf } from './time-zone.js'

const HOUR = DAY / 24
/** The hour of a day that is named with none. */
const MORNING = 9
const HAS_OFFSET = /[T ]\d.*(?:Z|[+-]\d\d(?::?\d\d)?)$/i
const SETS_THE_HOUR = /morning|noon|evening|night|now|relativeDate/i
/** Left unread beside a time, these are more than "on" or "by": the "every" of a series, or a mistyped day. */
const MATTERS = /\d|\p{L}{4}/u

/** The instant that a phrase names, looking forward and on a zone's clocks. Nothing if any of it is not understood. */
export async function readWhen({
  phrase,
  now,
  timeZone,
  language,
}: Input<'retrieval.when'>): Promise<string | undefined> {
  const zone = zoneOf(timeZone)
  const text = phrase.trim()
  const iso = toInstant(text)
  if (iso && HAS_OFFSET.test(text)) return iso
  if (iso) return new Date(zone.toInstant(Date.parse(iso) + (text.includes(':') ? 0 : MORNING * HOUR))).toISOString()

  const instant = Date.parse(now)
  const wallNow = zone.toWall(instant)
  for (const parser of await dateParsers(text, language, true)) {
    const result = parseWhole(parser, text, wallNow, 0)
    if (!result) continue
    const { start } = result
    // "In 2 hours" and "9am EST" mean the same whatever the zone's clocks do meanwhile.
    if (start.isCertain('timezoneOffset'))
      return parseWhole(parser, text, instant, (wallNow - instant) / 60_000)
        ?.date()
        .toISOString()
    const wall = start.date().getTime()
    const hasHour = start.isCertain('hour') || [...start.tags()].some((tag) => SETS_THE_HOUR.test(tag))
    return new Date(zone.toInstant(hasHour ? wall : wall - (wall % DAY) + MORNING * HOUR)).toISOString()
  }
  return undefined
}

function parseWhole(parser: Chrono, text: string, instant: number, timezone: number): ParsedResult | undefined {
  const [result] = parser.parse(text, { instant: new Date(instant), timezone }, { forwardDate: true })
  return result && !result.end && !MATTERS.test(text.replace(result.text, ' ')) ? result : undefined
}
