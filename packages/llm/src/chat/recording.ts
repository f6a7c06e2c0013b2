import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { CairnError } from '@cairn/core'
import { z } from 'zod'
import { reasonOf } from '../reason.js'

const FORMAT = 1

const recordingSchema = z.object({
  format: z.literal(FORMAT),
  model: z.object({ id: z.string(), local: z.boolean().optional(), residency: z.string().optional() }),
  exchanges: z.array(
    z.object({
      request: z.object({
        task: z.string(),
        system: z.string(),
        prompt: z.string(),
        maxTokens: z.int(),
        schema: z.record(z.string(), z.unknown()).optional(),
      }),
      reply: z.object({
        text: z.string(),
        stop: z.enum(['end', 'length', 'refusal']).optional(),
        usage: z.object({ inputTokens: z.int(), outputTokens: z.int() }).optional(),
      }),
    }),
  ),
})

type Recording = Omit<z.output<typeof recordingSchema>, 'format'>

/** Given the model that is being recorded, a file that is not there yet is an empty recording. */
export function readRecording(file: string, model?: Recording['model']): Recording {
  if (model && !existsSync(file)) return { model, exchanges: [] }
  let bytes: Buffer
  try {
    bytes = readFileSync(file)
  } catch (cause) {
    const hint = 'Check the path. To make the file, run once with `record` set to a real model.'
    throw new CairnError('FILE_UNREADABLE', `${file} cannot be read: ${reasonOf(cause)}.`, hint, { cause })
  }
  try {
    return recordingSchema.parse(JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)))
  } catch (cause) {
    const flaw = cause instanceof z.ZodError ? 'a recording' : cause instanceof SyntaxError ? 'JSON' : 'UTF-8'
    const hint = 'Restore it, or remove it and record again.'
    throw new CairnError('FILE_DAMAGED', `${file} is not ${flaw}.`, hint, { cause })
  }
}

/** The file is replaced whole, so a run that is killed leaves the one before. */
export function writeRecording(file: string, recording: Recording): void {
  const draft = `${file}.${process.pid}.tmp`
  try {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(draft, `${JSON.stringify({ format: FORMAT, ...recording }, null, 2)}\n`)
    renameSync(draft, file)
  } catch (cause) {
    const hint = 'Check that you may write there.'
    throw new CairnError('FILE_UNWRITABLE', `${file} cannot be written: ${reasonOf(cause)}.`, hint, { cause })
  }
}
