import type { Moment } from '@cairn/core/internal'
import { History, Pause, Play } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { useLive } from '../../api/live.js'
import { usePages, useRead } from '../../api/queries.js'
import { useViewer } from '../../shell/viewer.js'
import { capitalised, clock, count, date, instantOf } from '../../text/format.js'
import { Badge } from '../../ui/badge.js'
import { Filter } from '../../ui/form.js'
import { Page } from '../../ui/layout.js'
import { useAddress } from '../../ui/links.js'
import { Excerpt } from '../../ui/memory.js'
import { Empty, Paged } from '../../ui/states.js'

export function Timeline(): ReactNode {
  const { subtree } = useViewer()
  const [{ kind, until }] = useAddress()
  const [isPaused, setPaused] = useState(false)
  const liveness = useLive(subtree, !isPaused)
  const kinds = Object.keys(useRead('stats', { scope: subtree }).data?.byKind ?? {})
  const pages = usePages('timeline', { scope: subtree, kind, until: instantOf(until, 'end'), limit: 40 })
  const actions = (
    <>
      <span className={`liveness ${liveness}`} role="status">
        <span className="dot" /> {capitalised(liveness)}
      </span>
      <button type="button" className="button" onClick={() => setPaused(!isPaused)}>
        {isPaused ? <Play /> : <Pause />} {isPaused ? 'Resume' : 'Pause'}
      </button>
    </>
  )
  return (
    <Page title="Timeline" lead="What has been stored and changed, as it happens." actions={actions}>
      <div className="filters">
        <Filter label="Kind" name="kind" options={kinds} />
        <Filter label="Up to" name="until" type="date" />
      </div>
      <Paged query={pages} empty={<Empty icon={History} title="Nothing has happened here yet" />}>
        {(moments) =>
          [...Map.groupBy(moments, ({ at }) => date(at))].map(([day, own]) => (
            <section key={day} className="stack tight">
              <h2>{day}</h2>
              <ol className="card rows">
                {own.map((moment) => (
                  <Happening key={`${moment.id} ${moment.event} ${moment.at}`} moment={moment} />
                ))}
              </ol>
            </section>
          ))
        }
      </Paged>
    </Page>
  )
}

function Happening({ moment }: { moment: Moment }): ReactNode {
  const { id, at, event, by, kind, scope, text, note, speaker, count: run } = moment
  return (
    <li className="moment">
      <time dateTime={at} className="note">
        {clock(at)}
      </time>
      <Badge>{event}</Badge>
      <div>
        <Excerpt id={id} text={text} />
        <div className="byline">
          <span>{run ? `the last of ${count(run, kind)}` : kind}</span>
          {speaker && <bdi>{speaker}</bdi>}
          <bdi>{scope}</bdi>
          <bdi>by {by}</bdi>
          {note && <q>{note}</q>}
        </div>
      </div>
    </li>
  )
}
