import { CairnError, type ChatModel, type ChatRequest } from '@cairn/core'
import type { ProviderModel } from '../providers.js'
import { inPieces } from './pieces.js'
import { chatModel } from './provider-model.js'
import { readRecording, writeRecording } from './recording.js'

export interface RecordedModelOptions {
  /** The model that answers what the file does not hold yet. Without it, nothing is called and nothing is written. */
  record?: string | ProviderModel | ChatModel
}

const DATES = /\b\d{4}-\d{2}-\d{2}(?:[T ][\d:.]+Z?)?/g

/** Replays an LLM's replies from a JSON file, so that a test needs no key and gets the same answer every time. */
export function recordedModel(file: string, { record }: RecordedModelOptions = {}): ChatModel {
  const real = typeof record === 'object' && 'chat' in record ? record : record ? chatModel(record) : undefined
  const read = () => readRecording(file, real)
  // It is routed, priced and kept from local scopes as the real one was.
  const { id, local, residency } = real ?? read().model

  return {
    id,
    local,
    residency,
    async chat(request, options) {
      const { exchanges } = read()
      const match = (keyOf: (request: ChatRequest) => string) =>
        exchanges.find((exchange) => keyOf(exchange.request) === keyOf(request))
      // A prompt names today's date, and the days of memories that the test has only just made.
      const found = match(exactly) ?? (real ? undefined : match(butForDates))
      if (found) return inPieces(found.reply, options.onText)
      if (!real) throw notRecorded(file, request)

      const reply = await real.chat(request, options)
      // Read again, since other calls may have been recorded meanwhile.
      writeRecording(file, { model: { id, local, residency }, exchanges: [...read().exchanges, { request, reply }] })
      return reply
    },
  }
}

function exactly({ task, system, prompt, schema }: ChatRequest): string {
  return JSON.stringify([task, system, prompt, schema]).normalize()
}

function butForDates(request: ChatRequest): string {
  return exactly(request).replace(DATES, '')
}

function notRecorded(file: string, { task }: ChatRequest): CairnError {
  const hint = 'The prompt is new, or has changed. Run once with `record` set to a real model.'
  return new CairnError('MODEL_UNAVAILABLE', `${file} holds no reply to this "${task}" prompt.`, hint)
}
