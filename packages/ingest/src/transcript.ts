// A hook loads this on every reply, so it imports nothing that takes time to load.
import { type FileHandle, open } from 'node:fs/promises'
import { basename } from 'node:path'
import { branchTag } from './formats/branch.js'
import { type FirstReplies, replyTurn, turnsOfLine } from './formats/claude-code.js'
import type { SessionTurn, Turn } from './formats/format.js'
import { fieldsOf, parseJson } from './formats/values.js'

const LF = 0x0a
const CAPTURE_TURNS = 1000
const STEP_BYTES = 8 * 1024 * 1024
const LINE_BYTES = 64 * 1024 * 1024

/** How far a transcript has been read. It is plain JSON, and holds nothing that was said. */
export interface TranscriptCursor {
  offset: number
  replies: FirstReplies
}

export interface TranscriptOptions {
  cursor?: TranscriptCursor
  /** The reply that has just ended, which the file may not hold yet. */
  finalReply?: { session: string; text?: string; branch?: string }
  /** Reading stops at the first line end past this many bytes. */
  maxBytes?: number
}

export interface TranscriptPart {
  /** What to `capture`, in order. */
  captures: { session: string; turns: Turn[] }[]
  /** Where to go on from, once those are safe. */
  cursor: TranscriptCursor
  /** Whether the end of the file was reached. */
  done: boolean
}

/** Reads on in a Claude Code transcript. Each turn has the session and key that an import of the file gives it. */
export async function readTranscript(path: string, options: TranscriptOptions = {}): Promise<TranscriptPart> {
  const { finalReply, maxBytes = STEP_BYTES } = options
  const file = await open(path).catch((error) => (error.code === 'ENOENT' ? undefined : Promise.reject(error)))
  const said: SessionTurn[] = []
  let cursor: TranscriptCursor = { offset: 0, replies: {} }
  let done = true
  try {
    if (file && options.cursor && (await startsLine(file, options.cursor.offset))) {
      cursor = structuredClone(options.cursor)
    }
    const limit = cursor.offset + maxBytes
    for await (const { text, next } of file ? linesFrom(file, cursor.offset) : []) {
      done = cursor.offset < limit
      if (!done) break
      said.push(...turnsOfLine(fieldsOf(parseJson(text.trim())), basename(path, '.jsonl'), cursor.replies))
      cursor.offset = next ?? cursor.offset
    }
  } finally {
    await file?.close()
  }
  if (done && finalReply) said.push(...stillToCome(finalReply, said))
  return { captures: capturesOf(said), cursor, done }
}

/** It does not, if the file was cut or replaced since. */
async function startsLine(file: FileHandle, offset: number): Promise<boolean> {
  return offset > 0 && (await file.read(Buffer.alloc(1), 0, 1, offset - 1)).buffer[0] === LF
}

/** Each line with the offset of the next, which the last does not have until it is ended. One too long is empty. */
async function* linesFrom(file: FileHandle, start: number): AsyncIterable<{ text: string; next?: number }> {
  let parts: Buffer[] = []
  let lineStart = start
  let position = start
  for await (const chunk of file.createReadStream({ start, autoClose: false }) as AsyncIterable<Buffer>) {
    let from = 0
    for (let end = chunk.indexOf(LF); end >= 0; end = chunk.indexOf(LF, from)) {
      const fits = position + end - lineStart <= LINE_BYTES
      const text = fits ? Buffer.concat([...parts, chunk.subarray(from, end)]).toString() : ''
      parts = []
      from = end + 1
      lineStart = position + from
      yield { text, next: lineStart }
    }
    position += chunk.length
    if (position - lineStart > LINE_BYTES) parts = []
    else parts.push(chunk.subarray(from))
  }
  if (position > lineStart) yield { text: Buffer.concat(parts).toString() }
}

/** If the file ends on the reply or on a paragraph of it, the file is left to tell it, in its own parts. */
function stillToCome(
  { session, text = '', branch }: NonNullable<TranscriptOptions['finalReply']>,
  said: SessionTurn[],
): SessionTurn[] {
  const reply = replyTurn(session, [text])
  const last = said.at(-1)?.turn
  if (!reply || (last?.speaker === 'assistant' && `\n${reply.text}\n`.includes(`\n${last.text}\n`))) return []
  return [{ session, turn: { ...reply, ...branchTag(branch) } }]
}

function capturesOf(said: SessionTurn[]): TranscriptPart['captures'] {
  const captures: TranscriptPart['captures'] = []
  for (const { session, turn } of said) {
    const last = captures.at(-1)
    if (last?.session === session && last.turns.length < CAPTURE_TURNS) last.turns.push(turn)
    else captures.push({ session, turns: [turn] })
  }
  return captures
}
