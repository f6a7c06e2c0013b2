import type { OperationName, Output, Session } from '@cairn/core/internal'
import type { Page, View } from '../terminal/show.js'
import { count, indented, inline, item, paged, when } from './layout.js'

function session({ id, session: name, stage, state, ...rest }: Session, page: Page): string {
  const facts = [stage, rest.scope, rest.user, `last used ${when(rest.activeAt)}`, `version ${rest.version}`]
  return item(id, name, facts, [Object.keys(state).length > 0 && inline(state)], page)
}

export const sessionViews: { [Name in OperationName]?: View<Output<Name>> } = {
  startSession: session,
  updateSession(updated, page) {
    const { turns, followUps } = updated
    const ids = [
      turns.length > 0 && `Turns: ${inline(turns)}`,
      followUps.length > 0 && `Follow-ups: ${inline(followUps)}`,
    ]
    return [session(updated, page), ...ids.filter(Boolean)].join('\n')
  },
  getSession(read, page) {
    const { summary, turns, tokens, truncated } = read
    page.note(
      `${count(turns.length, 'turn')} in ${count(tokens, 'token')}${truncated ? '; raise --max-tokens for more' : ''}.`,
    )
    const earlier = summary ? [`${page.bold('Earlier')}\n${indented(summary, page)}`] : []
    const said = turns.map(({ id, speaker = '', at, text }) => item(id, speaker, [when(at)], [text], page))
    return [session(read, page), ...earlier, ...said].join('\n\n')
  },
  endSession: paged(
    (ended, page) => [session(ended, page), ...(ended.handoff ? [indented(ended.handoff.text, page)] : [])].join('\n'),
    'That user has no open session here.',
  ),
  listSessions(listed, page) {
    if (listed.count > 0) page.note(`${count(listed.count, 'session')} in all.`)
    return paged(session, 'No session matches.')(listed, page)
  },
  attach: ({ id, bytes, mediaType }) => `Attached ${id}: ${mediaType}, ${count(bytes, 'byte')}.`,
}
