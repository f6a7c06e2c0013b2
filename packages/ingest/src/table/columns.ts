import { CairnError } from '@cairn/core'
import { type Fields, parseJson } from '../formats/values.js'
import { type DateOrder, timeOfCell } from './times.js'

/** What a column may be called, best first, in lower case and without spaces or punctuation. */
const HEADINGS = {
  speaker: 'speaker speakername role author sender from who user username name',
  text: 'text content message body utterance',
  session: 'session sessionid conversation conversationid thread threadid chatid',
  id: 'key id messageid turnid',
  at: 'at timestamp datetime createdat sentat date time',
  clock: 'time',
  tags: 'tags',
  metadata: 'metadata',
}

type Field = keyof typeof HEADINGS

export interface Columns {
  headings: string[]
  /** Where each field of a turn is. */
  places: Map<Field, number>
}

/** Reads a row as a table's header, if it names a speaker and a text. */
export function columnsOf(headings: string[]): Columns | undefined {
  const names = headings.map((heading) => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''))
  const places = new Map<Field, number>()
  for (const [field, spellings] of Object.entries(HEADINGS) as [Field, string][]) {
    const place = spellings
      .split(' ')
      .map((name) => names.indexOf(name))
      .find((index) => index >= 0)
    if (place !== undefined) places.set(field, place)
  }
  // A time of day needs a column of dates to go with.
  if (names[places.get('at') ?? -1] !== 'date') places.delete('clock')
  return places.has('speaker') && places.has('text') ? { headings, places } : undefined
}

/** A row as a turn in the plain format. Its other cells are kept under their headings. */
export function turnOfRow(cells: string[], { headings, places }: Columns, dateOrder?: DateOrder): Fields {
  if (cells.some((cell, index) => cell && index >= headings.length)) {
    const message = `The row has ${cells.length} cells, and the header ${headings.length}.`
    throw new CairnError('INVALID_INPUT', message, 'Put double quotes around a cell that holds the separator.')
  }
  const cell = (field: Field): string | undefined => cells[places.get(field) ?? -1] || undefined
  const known = new Set(places.values())
  const others = cells.flatMap((value, index) =>
    value && !known.has(index) ? [[headings[index] || `column ${index + 1}`, value]] : [],
  )
  const [at, tags, given] = [[cell('at'), cell('clock')].join(' ').trim(), cell('tags'), cell('metadata')]
  const parsed = given?.startsWith('{') ? parseJson(given) : undefined
  const metadata = { ...Object.fromEntries(others), ...(parsed ?? (given && { metadata: given })) }
  return {
    id: cell('id'),
    session: cell('session'),
    speaker: cell('speaker'),
    text: cell('text'),
    at: at ? timeOfCell(at, dateOrder) : undefined,
    tags: tags && ((tags.startsWith('[') && parseJson(tags)) || tags.split(/[,;|]/).flatMap((tag) => tag.trim() || [])),
    metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
  }
}
