import type { Moment, OperationName, Output } from '@cairn/core'
import type { Page, View } from '../terminal/show.js'
import { count, item, paged, when } from './layout.js'

function moment({ id, at, kind, event, by, text, note, speaker, session, count: run }: Moment, page: Page): string {
  const what = `${run ? count(run, kind) : kind} ${event}`
  return item(id, what, [when(at), by, session], [speaker ? `${speaker}: ${text}` : text, note], page)
}

export const continuityViews: { [Name in OperationName]?: View<Output<Name>> } = {
  timeline: paged(moment, 'Nothing has happened here.'),
}
