import type { Memory } from '@cairn/core'
import cytoscape, { type Core, type StylesheetJson } from 'cytoscape'
import fcose, { type FcoseLayoutOptions } from 'cytoscape-fcose'
import { Maximize, Minus, Plus } from 'lucide-react'
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react'
import { isEvidence } from '../../model.js'
import { colourOf, useTheme } from '../../shell/theme.js'
import { clip, count } from '../../text/format.js'
import { labelOf } from '../../text/origin.js'
import { keyOf } from '../../text/relation.js'
import type { Drawing } from './use-graph.js'

cytoscape.use(fcose)

const PADDING = 36
/** Past these, fitting would make labels unreadable, or a lone node huge. */
const [SMALLEST_FIT, LARGEST_FIT] = [0.6, 1.1]

export function sortOf(memory: Memory): 'entity' | 'evidence' | 'claim' {
  return memory.kind === 'entity' ? 'entity' : isEvidence(memory) ? 'evidence' : 'claim'
}

interface CanvasProps {
  drawing: Drawing
  chosen?: string
  onChoose(id?: string): void
}

export function Canvas({ drawing, chosen, onChoose }: CanvasProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null)
  const [graph, setGraph] = useState<Core>()
  const theme = useTheme()
  const onTap = useEffectEvent(onChoose)

  useEffect(() => {
    const made = cytoscape({ container: holder.current, minZoom: 0.2, maxZoom: 3, autounselectify: true })
    made.on('tap', ({ target }) => onTap(target !== made && target.isNode() ? target.id() : undefined))
    made.on('resize', () => fit(made))
    // A canvas keeps whatever font it had when it drew.
    void document.fonts.load('12px Inter').finally(() => setGraph(made))
    return () => made.destroy()
  }, [])
  useEffect(() => void graph?.style(styleOf((token) => colourOf(token, theme))), [graph, theme])
  useEffect(() => {
    if (!graph) return
    const hasGrown = draw(graph, drawing, chosen)
    highlight(graph, chosen)
    if (hasGrown) arrange(graph)
  }, [graph, drawing, chosen])

  function zoom(by: number): void {
    graph?.zoom({ level: graph.zoom() * by, renderedPosition: { x: graph.width() / 2, y: graph.height() / 2 } })
  }

  return (
    <div className="card canvas">
      <div
        ref={holder}
        role="img"
        aria-label={`${count(drawing.items.length, 'node')}, which are also listed beside it`}
      />
      <div className="legend note">
        <span className="dot entity" /> Entity <span className="dot claim" /> Claim <span className="dot evidence" />{' '}
        Evidence
      </div>
      <div className="zoom">
        <button type="button" className="icon" aria-label="Zoom in" onClick={() => zoom(1.3)}>
          <Plus />
        </button>
        <button type="button" className="icon" aria-label="Zoom out" onClick={() => zoom(1 / 1.3)}>
          <Minus />
        </button>
        <button type="button" className="icon" aria-label="Show all" onClick={() => graph?.fit(undefined, PADDING)}>
          <Maximize />
        </button>
      </div>
    </div>
  )
}

/** Brings the graph up to date, and says whether it has new nodes. They start around the one that was chosen. */
function draw(graph: Core, { items, links }: Drawing, chosen: string | undefined): boolean {
  const wanted = new Set([...items.map(({ id }) => id), ...links.map(keyOf)])
  graph
    .elements()
    .filter((element) => !wanted.has(element.id()))
    .remove()
  const isNew = (id: string): boolean => graph.getElementById(id).empty()
  const { x, y } = graph.getElementById(chosen ?? '').position() ?? { x: 0, y: 0 }
  const added = graph.add(
    items
      .filter(({ id }) => isNew(id))
      .map((item, index) => ({
        data: { id: item.id, label: clip(labelOf(item), 44) },
        classes: sortOf(item),
        position: { x: x + 60 * Math.cos(index * 2.4), y: y + 60 * Math.sin(index * 2.4) },
      })),
  )
  graph.add(
    links
      .filter((link) => isNew(keyOf(link)))
      .map((link) => ({
        data: { id: keyOf(link), source: link.from, target: link.to, label: link.label ?? '' },
      })),
  )
  return added.nonempty()
}

function highlight(graph: Core, chosen: string | undefined): void {
  const node = graph.getElementById(chosen ?? '')
  graph.elements().removeClass('chosen near far')
  if (node.empty()) return
  node.addClass('chosen').connectedEdges().addClass('near')
  graph.elements().not(node.closedNeighborhood()).addClass('far')
}

/** After the first time, nodes only make room, so that the picture stays recognisable. */
function arrange(graph: Core): void {
  const layout: FcoseLayoutOptions = {
    name: 'fcose',
    quality: 'proof',
    randomize: !graph.data('isArranged'),
    animate: false,
    fit: false,
    nodeDimensionsIncludeLabels: true,
    idealEdgeLength: 36,
    nodeRepulsion: 6000,
    gravity: 0.3,
    gravityRange: 1.5,
  }
  graph.layout(layout).run()
  graph.data('isArranged', true)
  fit(graph)
}

function fit(graph: Core): void {
  graph.fit(undefined, PADDING)
  const chosen = graph.nodes('.chosen')
  if (graph.zoom() > LARGEST_FIT) graph.zoom(LARGEST_FIT).center()
  else if (graph.zoom() < SMALLEST_FIT) graph.zoom(SMALLEST_FIT).center(chosen.empty() ? graph.nodes() : chosen)
}

function styleOf(colour: (token: string) => string): StylesheetJson {
  const text = {
    'font-family': 'Inter, system-ui, sans-serif',
    'text-outline-color': colour('surface'),
    'text-outline-width': 2,
  }
  const sized = (size: number, token: string) => ({ width: size, height: size, 'background-color': colour(token) })
  return [
    {
      selector: 'node',
      style: {
        ...text,
        ...sized(13, 'info'),
        label: 'data(label)',
        color: colour('muted'),
        'font-size': 13,
        'text-valign': 'bottom',
        'text-margin-y': 5,
        'text-wrap': 'wrap',
        'text-max-width': '124',
        'text-events': 'yes',
        'overlay-opacity': 0,
      },
    },
    {
      selector: '.entity',
      style: { ...sized(24, 'accent'), color: colour('ink'), 'font-size': 15, 'font-weight': 600 },
    },
    { selector: '.evidence', style: sized(10, 'faint') },
    { selector: '.chosen', style: { 'border-width': 10, 'border-color': colour('accent'), 'border-opacity': 0.25 } },
    {
      selector: 'edge',
      style: {
        ...text,
        width: 1,
        'curve-style': 'bezier',
        'line-color': colour('faint'),
        'target-arrow-color': colour('faint'),
        'target-arrow-shape': 'triangle',
        'arrow-scale': 0.8,
        'overlay-opacity': 0,
      },
    },
    {
      selector: '.near',
      style: {
        label: 'data(label)',
        color: colour('accent'),
        'font-size': 11,
        'text-rotation': 'autorotate',
        'line-color': colour('accent'),
        'target-arrow-color': colour('accent'),
      },
    },
    { selector: '.far', style: { opacity: 0.55 } },
  ]
}
