import type { Requester } from '@cairn/core'
import { screenTurn } from '@cairn/governance/internal/text'
import { readTranscript } from '@cairn/ingest/internal/transcript'
import { projectOf } from '../project/project.js'
import { writeError } from '../terminal/write-error.js'
import { Conversation, dropOldConversations, openConversations, type Source } from './conversation.js'
import { type Batch, Spool, send } from './spool.js'

/** Small enough for a deadline to be noticed between two steps. */
const STEP_BYTES = 1024 * 1024

export interface Destination {
  state: string
  memory: Requester
}

/** Moves a conversation's new turns from its transcript to the spool. `reply` may not be in the transcript yet. */
export async function record(destination: Destination, source: Source, reply?: string): Promise<void> {
  const { branch } = projectOf(source.folder)
  for await (const batch of newTurns(destination.state, source, { session: source.session, text: reply, branch })) {
    await dispatch(destination, batch)
  }
}

/** Has a conversation that was recorded end as a session, which leaves a handoff and starts reflection. */
export async function end(destination: Destination, { scope, session }: Source): Promise<void> {
  const conversation = new Conversation(destination.state, session)
  if (conversation.cursor) await dispatch(destination, { scope, session, turns: [], ends: true })
  conversation.markEnded()
}

async function dispatch({ state, memory }: Destination, batch: Batch): Promise<void> {
  try {
    new Spool(state).add(batch)
  } catch {
    // The spool's disk is full or read-only, and the database's may not be.
    await send(memory, batch)
  }
}

/** Reads past what was said in an excluded folder, so that no later hook records it. */
export async function passOver(state: string, source: Source): Promise<void> {
  new Conversation(state, source.session).markEnded()
  for await (const _ of newTurns(state, source));
}

/** Records what conversations left unread: those that were interrupted or killed, or whose hook ran out of time. */
export async function catchUp(destination: Destination): Promise<void> {
  for (const source of openConversations(destination.state)) {
    try {
      if (projectOf(source.folder).excludedBy) continue
      await record(destination, source)
      if (new Conversation(destination.state, source.session).isAbandoned) await end(destination, source)
    } catch (error) {
      writeError(error)
    }
  }
  dropOldConversations(destination.state)
}

/** The cursor moves on only once the caller has taken the turns before it. */
async function* newTurns(
  state: string,
  { session, transcript, scope }: Source,
  finalReply?: { session: string; text?: string; branch?: string },
): AsyncGenerator<Batch> {
  const conversation = new Conversation(state, session)
  for (let { cursor } = conversation, done = false; !done; ) {
    const part = await readTranscript(transcript, { cursor, finalReply, maxBytes: STEP_BYTES })
    for (const capture of part.captures) {
      const turns = capture.turns.flatMap((turn) => {
        const text = screenTurn(turn.text)
        return text === undefined ? [] : [{ ...turn, text }]
      })
      if (turns.length > 0) yield { scope, session: capture.session, turns }
    }
    if (part.cursor.offset !== cursor?.offset) conversation.markRead(part.cursor)
    ;({ cursor, done } = part)
  }
}
