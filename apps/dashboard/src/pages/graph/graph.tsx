import type { Memory } from '@cairn/core'
import { Waypoints } from 'lucide-react'
import { type ReactNode, useRef } from 'react'
import { useViewer } from '../../shell/viewer.js'
import { clip, count } from '../../text/format.js'
import { labelOf } from '../../text/origin.js'
import { linkedTo } from '../../text/relation.js'
import { Caption } from '../../ui/caption.js'
import { submitting } from '../../ui/form.js'
import { Card, Page } from '../../ui/layout.js'
import { ToMemory, useAddress } from '../../ui/links.js'
import { Byline } from '../../ui/memory.js'
import { Empty, Loaded } from '../../ui/states.js'
import { Canvas, sortOf } from './canvas.js'
import { type Drawing, useGraph } from './use-graph.js'

export default function Graph(): ReactNode {
  const { subtree } = useViewer()
  const [{ of, open, id }, change] = useAddress()
  const opened = open?.split('.') ?? []
  const graph = useGraph(subtree, of, opened)
  const choose = (id?: string): void => change({ id, open: [...new Set([...opened, id])].filter(Boolean).join('.') })
  const startAt = (of?: string): void => change({ of, open: undefined, id: undefined })

  const actions = (
    <form className="row" onSubmit={submitting(({ name }) => startAt(name))}>
      <input name="name" type="search" aria-label="Start at an entity" placeholder="Start at an entity…" />
      {(of || open) && (
        <button type="reset" className="button" onClick={() => startAt()}>
          Reset
        </button>
      )}
    </form>
  )
  return (
    <Page title="Graph" lead="Choose a node to bring in what it is linked to." actions={actions}>
      <Loaded query={graph}>
        {(drawing) => {
          if (drawing.items.length === 0)
            return (
              <Empty icon={Waypoints} title="There is nothing to draw yet">
                Entities and their links show here.
              </Empty>
            )
          const chosen = drawing.items.find((item) => item.id === id)
          return (
            <div className="columns graph">
              <Canvas key={of} drawing={drawing} chosen={id} onChoose={choose} />
              <Panel drawing={drawing} chosen={chosen} onChoose={choose} />
            </div>
          )
        }}
      </Loaded>
    </Page>
  )
}

/** The graph in words, which is also how a keyboard walks it. */
function Panel({
  drawing,
  chosen,
  onChoose,
}: {
  drawing: Drawing
  chosen?: Memory
  onChoose(id?: string): void
}): ReactNode {
  const rows = chosen
    ? linkedTo(chosen.id, drawing)
    : drawing.items
        .toSorted((a, b) => Number(b.kind === 'entity') - Number(a.kind === 'entity'))
        .map((other) => ({ key: other.id, relation: '', other }))
  const list = useRef<HTMLUListElement>(null)
  function choose(id?: string): void {
    // The button that was pressed is about to go.
    list.current?.focus({ preventScroll: true })
    onChoose(id)
  }
  const back = (
    <button type="button" className="button small" onClick={() => choose()}>
      All nodes
    </button>
  )
  return (
    <Card title={chosen ? count(rows.length, 'link') : count(rows.length, 'node')} actions={chosen && back} flush>
      {chosen && (
        <div className="card-body">
          <Caption memory={chosen} />
          <ToMemory id={chosen.id} className="remembered large" dir="auto">
            {clip(chosen.text, 280)}
          </ToMemory>
          <Byline memory={chosen} />
        </div>
      )}
      <ul className="menu" ref={list} tabIndex={-1}>
        {rows.map(({ key, relation, other }) => (
          <li key={key}>
            <button type="button" onClick={() => choose(other.id)}>
              <span className={`dot ${sortOf(other)}`} />
              <span>
                {relation && <span className="note">{relation} </span>}
                <bdi>{clip(labelOf(other), 90)}</bdi>
              </span>
            </button>
          </li>
        ))}
      </ul>
    </Card>
  )
}
