import { scriptedModel } from '@cairn/llm/testing'
import { openMemory } from '@cairn/sdk'
import { sync } from '@cairn/sync'

const scope = 'acme/web'
const session = 'monday'

export const llm = scriptedModel(({ task }) =>
  task === 'extract' ? { claims: [] } : { summary: 'Ana planned the release.' },
)

/** Writes every kind, status and type of entry, and gives what only the writer could know. */
export async function fill(memory) {
  const erased = await evidence(memory)
  await claims(memory)
  await work(memory)
  await fromPeer(memory)

  await memory.configure({ scope: 'gone', language: 'german' })
  await memory.remember({ scope: 'gone', text: 'Nichts davon bleibt' })
  await memory.erase({ scope: 'gone/**' })
  await memory.addGrant({ subject: 'team:acme/ops', scope, role: 'reviewer' })
  await memory.addMember({ team: 'acme/ops', member: 'user:bo' })
  const { key } = await memory.createKey({ holder: 'user:bo' })
  await memory.settle()
  return { erased, key }
}

async function evidence(memory) {
  const turns = [
    { speaker: 'Ana', key: 'home', text: 'I live in São João da Madeira 🏠', at: '2025-03-01T09:30:00Z' },
    { speaker: 'Bo', key: 'rate', text: '系统支持外币汇率换算功能', at: '2025-03-01T09:31:00Z' },
  ]
  const erased = { scope, session, turns: [{ speaker: 'Ana', key: 'code', text: 'The door code is ZEBRA-41' }] }
  await memory.capture({ scope, session, turns })
  await memory.erase({ id: (await memory.capture(erased)).ids[0] })
  await memory.addDocument({ scope, source: 'refunds.md', content: '# Refunds\n\nThey take 14 days.' })
  await memory.captureCommits({ scope, commits: [{ hash: '4c6f36a', text: 'Round totals down', files: ['total.ts'] }] })
  return erased
}

async function claims(memory) {
  const note = async (text, more = {}) => (await memory.remember({ scope, text, ...more })).id
  const { kinds } = await memory.configure({ scope, kinds: { recipe: { merge: false } } })
  for (const kind of Object.keys(kinds)) await note(`One ${kind}`, { kind, title: `The ${kind}` })

  const home = { subject: 'Ana', predicate: 'lives in', tags: ['home'], metadata: { call: { minute: 3 } } }
  await note('Ana lives in Porto', { ...home, object: 'Porto', at: '2020-01-01' })
  const current = await note('Ana lives in Lisbon', { ...home, object: 'Lisbon', at: '2024-01-01' })
  await memory.update({ id: current, pinned: true, importance: 0.9 })
  await memory.feedback({ id: current, helpful: true })
  await memory.addEntity({ scope, name: 'Ana', aliases: 'Aninhas' })
  await memory.decide({ scope, title: 'Keep money in cents', text: 'Floats round badly.', affects: 'billing/**' })
  await memory.link({ scope, from: 'Ana', to: 'Billing', label: 'owns' })

  await memory.forget({ id: await note('In the trash') })
  await memory.recover({ id: (await memory.forget({ id: await note('Out of the trash') })).id })
  for (const verdict of ['approve', 'reject']) {
    await memory.review({ id: (await memory.propose({ scope, text: `To ${verdict}` })).id, verdict })
  }
  await memory.propose({ scope, text: 'Still waiting' })
  await note('Kept close', { private: true, classification: 'confidential' })
  await note('Long since faded', { scope: 'acme/old', kind: 'state' })
  await memory.fade({ scope: 'acme/old', now: '2100-01-01' })
  await memory.move({ from: 'acme/old', to: 'acme/attic' })
}

async function work(memory) {
  const { id } = await memory.startSession({ scope, session, state: { step: 'pay' } })
  await memory.remind({ scope, text: 'Warn the testers', topic: 'release' })
  await memory.remind({ scope, text: 'Renew the certificate', when: '2999-01-01T09:00:00Z' })
  const turns = [1, 2, 3, 4].map((n) => ({
    speaker: 'Ana',
    text: `Step ${n} of the release. ${'It goes on. '.repeat(200)}`,
  }))
  await memory.updateSession({ scope, session, turns })
  await memory.attach({ id, data: 'aGVsbG8K', name: 'hello.txt' })
  await memory.settle()
  await memory.endSession({ scope, session, done: 'Planned the release', open: 'Ship it' })
  for (const kind of ['thread', 'goal', 'question', 'hypothesis'])
    await memory.openThread({ scope, kind, text: `One ${kind}` })
  for (const kind of ['log', 'journal']) await memory.log({ scope, kind, text: `One ${kind} entry` })
  await memory.registerAgent({ scope, card: { name: 'tester', skills: [{ id: 'tests', name: 'Write tests' }] } })
  await memory.createTask({ scope, text: 'Cover the parser' })
}

async function fromPeer(memory) {
  const peer = await openMemory({ url: 'memory://', embedder: 'none' })
  await peer.remember({ scope: 'acme/shared', text: 'This came from a peer' })
  await sync(memory, peer, { scope: 'acme/shared' })
  await peer.close()
}
