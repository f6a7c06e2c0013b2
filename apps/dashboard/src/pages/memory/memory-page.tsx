import type { Memory } from '@cairn/core'
import { FileQuestion } from 'lucide-react'
import type { ReactNode } from 'react'
import { useParams } from 'react-router'
import { useRead } from '../../api/queries.js'
import { isEvidence } from '../../model.js'
import { capitalised, moment, percent } from '../../text/format.js'
import { originOf } from '../../text/origin.js'
import { Caption } from '../../ui/caption.js'
import { CopyButton } from '../../ui/form.js'
import { Card, Facts, Page } from '../../ui/layout.js'
import { To, ToMemory } from '../../ui/links.js'
import { Byline } from '../../ui/memory.js'
import { Empty, Loaded } from '../../ui/states.js'
import { WholeText } from '../../ui/whole-text.js'
import { Actions } from './actions.js'
import { Links } from './links.js'
import { Particulars } from './particulars.js'
import { Sources } from './sources.js'
import { Strength } from './strength.js'
import { Versions } from './versions.js'

const TRUST = {
  recorded: 'Recorded word for word',
  derived: 'Derived from its sources',
  stated: 'Stated by its author',
  reviewed: 'Reviewed',
}

const NAMES = new Map([['adr', 'Decision record']])
const SETTINGS = new Map([
  ['turn', 'In its conversation'],
  ['chunk', 'In its document'],
])

export function MemoryPage(): ReactNode {
  const { id = '' } = useParams()
  const query = useRead('get', { id })
  const memory = query.error ? undefined : query.data
  const kind = memory?.kind ?? 'memory'
  if (query.error?.code === 'NOT_FOUND') {
    return (
      <Page title="Memory">
        <Empty icon={FileQuestion} title="There is no such memory">
          It has been erased, or it is not for you to see.
        </Empty>
      </Page>
    )
  }
  return (
    <Page title={NAMES.get(kind) ?? capitalised(kind)} actions={memory && <Actions memory={memory} />}>
      <Loaded query={query}>
        {(memory) => (
          <div className="columns">
            <div className="stack">
              <Text memory={memory} />
              <Particulars memory={memory} />
              {!['commit', 'document'].includes(kind) && (
                <Card title={SETTINGS.get(kind) ?? 'Where it came from'}>
                  <Sources memory={memory} />
                </Card>
              )}
              <Versions id={id} />
              <Links memory={memory} />
            </div>
            <div className="stack">
              <Admission memory={memory} />
              <Strength id={id} />
              <Details memory={memory} />
            </div>
          </div>
        )}
      </Loaded>
    </Page>
  )
}

function Text({ memory }: { memory: Memory }): ReactNode {
  return (
    <section className="card padded" aria-label="Its text">
      <Caption memory={memory} />
      <WholeText key={memory.id} text={memory.text} />
      <Byline memory={memory} />
      {memory.supersededBy && (
        <p className="byline">
          <ToMemory id={memory.supersededBy}>Open the version that took its place</ToMemory>
        </p>
      )}
    </section>
  )
}

function Admission({ memory: { id, author, trust, confidence } }: { memory: Memory }): ReactNode {
  const query = useRead('explain', { id })
  return (
    <Card title="Who let it in">
      <Loaded query={query}>
        {({ items: [first] }) => {
          const admitted = first?.admitted
          return (
            <Facts
              of={{
                'Written by': author,
                'Let in by': admitted ? !admitted.rule && admitted.by : 'Nobody',
                'Let in by rule': admitted?.rule && <code>{admitted.rule}</code>,
                When: admitted && moment(admitted.at),
                Trust: TRUST[trust],
                Confidence: confidence !== undefined && percent(confidence),
                Entry: admitted && (
                  <span title={admitted.hash}>
                    {admitted.seq} · <code>{admitted.hash.slice(0, 12)}</code>
                  </span>
                ),
              }}
            />
          )
        }}
      </Loaded>
    </Card>
  )
}

function Details({ memory }: { memory: Memory }): ReactNode {
  const { id, key, tags = [], aliases, at, validTo, recordedAt, expiresAt, importance, metadata } = memory
  const tagged = tags.map((tag) => (
    <To key={tag} path="/search" params={{ tags: tag }} className="badge">
      {tag}
    </To>
  ))
  return (
    <Card title="Details" actions={<CopyButton text={id} label="Copy its id" />}>
      <Facts
        of={{
          Id: <code>{id}</code>,
          Key: key,
          Source: originOf(memory).source,
          Aliases: aliases?.join(', '),
          Tags: tags.length > 0 && <span className="row tight">{tagged}</span>,
          States: [memory.subject, memory.predicate, memory.object].filter(Boolean).join(' · '),
          [memory.kind === 'turn' ? 'Said' : isEvidence(memory) ? 'Written' : 'True from']: moment(at),
          'True until': validTo && moment(validTo),
          Recorded: moment(recordedAt),
          Expires: expiresAt && moment(expiresAt),
          Importance: importance,
          Classification: memory.classification,
          Purposes: memory.purposes?.join(', '),
          'Private to': memory.privateTo,
        }}
      />
      {metadata && (
        <details className="metadata">
          <summary>Metadata</summary>
          <pre>{JSON.stringify(metadata, null, 2)}</pre>
        </details>
      )}
    </Card>
  )
}
