import type { Memory, Moment, OperationName, Output, Thread } from '@cairn/core/internal'
import type { Page, View } from '../terminal/show.js'
import { count, item, paged, when } from './layout.js'
import { card, written } from './memories.js'

function moment({ id, at, kind, event, by, text, note, speaker, session, count: run }: Moment, page: Page): string {
  const what = `${run ? count(run, kind) : kind} ${event}`
  return item(id, what, [when(at), by, session], [speaker ? `${speaker}: ${text}` : text, note], page)
}

function thread({ id, kind, stage, scope, text, note, dueAt, timeZone, topic, ...rest }: Thread, page: Page): string {
  const clock = dueAt && new Date(dueAt).toLocaleString('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' })
  const facts = [
    stage,
    scope,
    clock && `due ${clock} ${timeZone}`,
    topic && `on ${topic.join(' or ')}`,
    rest.evidence && `evidence ${rest.evidence.join(', ')}`,
    rest.claim && `proposed as ${rest.claim}`,
  ]
  return item(id, kind, facts, [text, note], page)
}

function inFull({ id, kind, title, at, text }: Memory, page: Page): string {
  return item(id, kind, [title ?? when(at)], [text], page)
}

export const continuityViews: { [Name in OperationName]?: View<Output<Name>> } = {
  openThread: (opened, page) => `${page.green('Opened')} ${thread(opened, page)}`,
  remind: (kept, page) => `${page.green('Kept')} ${thread(kept, page)}`,
  updateThread: thread,
  listThreads: paged(thread, 'No thread matches.'),
  agenda: paged(inFull, 'Nothing is due or open.'),
  surface: paged<Memory>(card, 'Nothing that bears on it has gone unused.'),
  log: written('Logged'),
  journal({ day, timeZone, items, events, truncated }, page) {
    if (truncated) page.note('The day has more before these: cairn timeline pages through all of it.')
    const all = [...items.map((entry) => inFull(entry, page)), ...events.map((each) => moment(each, page))]
    return [page.bold(`${day} (${timeZone})`), ...(all.length > 0 ? all : ['Nothing happened.'])].join('\n\n')
  },
  timeline: paged(moment, 'Nothing has happened here.'),
}
