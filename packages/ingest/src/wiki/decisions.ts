import {
  CairnError,
  type DecisionRecord,
  type Json,
  lineageOf,
  type Memory,
  type Output,
  type Parsed,
  type Requester,
} from '@cairn/core/internal'
import { numberRecords } from './numbering.js'
import { listOf, pagesIn, sourceOf } from './page.js'
import { Wiki } from './wiki.js'

export async function decide(bus: Requester, input: Parsed<'decide'>): Promise<Output<'decide'>> {
  const { scope, title, text, number, status, supersedes, implements: specs, affects, requestId } = input
  const before = new Wiki(await pagesIn(bus, scope))
  const previous = number === undefined ? undefined : editable(before, number)
  const replaced = supersedes === undefined ? undefined : onlyRecord(before, supersedes)
  if (replaced && replaced === previous) {
    throw new CairnError('INVALID_INPUT', 'A record cannot supersede itself.', 'Leave out number to write a new one.')
  }
  const unknown = listOf(specs).find((name) => !before.find(name))
  if (unknown !== undefined) {
    const hint = 'Give its title, file name or id. `cairn list --kind spec` shows them. Nothing was written.'
    throw new CairnError('NOT_FOUND', `The scope ${scope} has no page ${JSON.stringify(unknown)} to implement.`, hint)
  }

  const given = Object.entries({ status, supersedes, implements: specs, affects }).filter(([, v]) => v !== undefined)
  const metadata = {
    ...(previous ? previous.metadata : { status: 'accepted' }),
    ...Object.fromEntries(given),
  } as Record<string, Json>
  const written = previous
    ? await bus.request('supersede', {
        id: previous.id,
        ...(title && { title }),
        // A record that was written with no text has its title for one.
        text: text ?? (previous.text === previous.title && title ? title : previous.text),
        metadata,
        requestId,
      })
    : await bus.request('remember', { scope, kind: 'adr', title, text: text ?? String(title), metadata, requestId })
  if (written.status !== 'active') return { ...recordOf(before, written), held: written.status !== 'superseded' }

  await numberRecords(bus, scope)
  const after = new Wiki(await pagesIn(bus, scope))
  return { ...recordOf(after, after.find(lineageOf(written)) ?? written), held: false }
}

export async function decisions(
  bus: Requester,
  { scope, number, status }: Parsed<'decisions'>,
): Promise<Output<'decisions'>> {
  const items = Wiki.each(await pagesIn(bus, scope)).flatMap((wiki) =>
    wiki.pages
      .filter(({ kind }) => kind === 'adr')
      .map((page) => recordOf(wiki, page))
      .sort((a, b) => (a.number ?? Number.MAX_SAFE_INTEGER) - (b.number ?? Number.MAX_SAFE_INTEGER)),
  )
  const isWanted = (item: DecisionRecord): boolean =>
    (number ?? item.number) === item.number && (status?.toLowerCase() ?? item.status) === item.status
  return { items: items.filter(isWanted) }
}

function recordOf(wiki: Wiki, record: Memory): DecisionRecord {
  const related = wiki.around(record).map(({ page, relation }) => ({ ...wiki.summaryOf(page), relation }))
  return { ...wiki.summaryOf(record), at: record.at, affects: listOf(record.metadata?.affects), related }
}

function onlyRecord(wiki: Wiki, number: number): Memory {
  const [record, other] = wiki.numbered(number)
  if (!record) {
    throw new CairnError('NOT_FOUND', `The scope has no decision record ${number}.`, '`cairn decisions` lists them.')
  }
  if (!other) return record
  throw new CairnError('INVALID_STATE', `Several decision records have the number ${number}.`, 'Renumber their files.')
}

function editable(wiki: Wiki, number: number): Memory {
  const record = onlyRecord(wiki, number)
  if (!sourceOf(record)) return record
  const hint = 'Edit its file and import that again, or write a record that supersedes it.'
  throw new CairnError('INVALID_STATE', `Decision record ${number} was imported from a file.`, hint)
}
