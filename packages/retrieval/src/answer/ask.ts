import { CairnError, type Call, type Degraded, type Output, type Parsed, parseSelector } from '@cairn/core/internal'
import { lineOf } from '../context/format.js'
import { CitationCheck } from './citations.js'
import { numbersOf, type Passage, passagesOf } from './passages.js'
import { NO_ANSWER, promptOf, SYSTEM } from './prompt.js'

type Answer = Output<'ask'>

const UNKNOWN = 'Memory does not hold the answer.'
const BEST_PASSAGES = 5
/** Vectors always find something. Under this score it has nothing to do with the question, as docs/recall.md shows. */
const RELATED = 0.15

export async function ask({ maxTokens, ...input }: Parsed<'ask'>, call: Call): Promise<Answer> {
  const { hits, degraded } = await call.request('recall', input)
  const passages = passagesOf(hits, maxTokens)
  const unknown: Answer = { outcome: 'unknown', text: UNKNOWN, citations: [], dropped: 0, degraded }
  if (passages.length === 0) return unknown

  const instead = (why?: string): Answer => {
    const best = passages.filter(({ hit }) => hit.score >= (input.minScore ?? RELATED)).slice(0, BEST_PASSAGES)
    const lack: Degraded[] = why ? [{ source: 'llm', reason: 'unavailable', message: why }] : []
    return { ...unknown, ...(best.length > 0 && asPassages(best)), degraded: [...degraded, ...lack] }
  }
  if (!(await hasLlm(call))) return instead()

  const { progress } = call.context
  const check = new CitationCheck(
    passages.map(({ text }) => text),
    (text) => progress?.({ text }),
  )
  try {
    const { text, model, cost } = await call.request('llm.complete', {
      task: 'answer',
      scopes: [parseSelector(input.scope).path, ...new Set(passages.map(({ hit }) => hit.scope))],
      system: SYSTEM,
      prompt: promptOf(passages, { ...input, maxTokens }),
      // With nobody watching, a reply that breaks off can still be asked for again.
      onText: progress && ((piece) => check.push(piece)),
    })
    if (!progress) check.push(text)
    check.end()

    const spent = { dropped: check.dropped, model, cost }
    const citations = check.cited.map(({ index, quotes }, place) =>
      citationOf(passages[index] as Passage, place, quotes),
    )
    if (citations.length > 0) return { outcome: 'answered', text: check.text, citations, degraded, ...spent }
    if (text.includes(NO_ANSWER)) return { ...unknown, ...spent }
    return { ...instead(`The answer of ${model} had no citation that passed the check, and was left out.`), ...spent }
  } catch (error) {
    const isModels = error instanceof CairnError && /^(MODEL_|BUDGET_)/.test(error.code)
    if (!isModels || check.text !== '') throw error
    return instead(`${error.message} ${error.hint}`)
  }
}

/** Having no LLM is no fault. Having one that these scopes may not use is worth saying, so the scopes are left out. */
async function hasLlm(call: Call): Promise<boolean> {
  try {
    return await call.request('llm.available', { task: 'answer', scopes: [] })
  } catch (error) {
    if (error instanceof CairnError && error.code === 'NO_HANDLER') return false
    throw error
  }
}

function asPassages(passages: Passage[]): Pick<Answer, 'outcome' | 'text' | 'citations'> {
  const lines = passages.map(({ hit, span }, place) => {
    const [overtakenBy, contradictedBy] = [hit.overtakenBy, hit.contradictedBy].map((ids) => numbersOf(ids, passages))
    return lineOf({ ...hit, id: String(place + 1), overtakenBy, contradictedBy }, span)
  })
  const citations = passages.map((passage, place) => citationOf(passage, place, []))
  return { outcome: 'passages', text: lines.join('').trimEnd(), citations }
}

function citationOf({ hit, text }: Passage, place: number, quotes: string[]): Answer['citations'][number] {
  const { id, scope, kind, status, at, key, speaker, title, metadata, overtakenBy, contradictedBy, peer } = hit
  const labels = {
    ...(key && { key }),
    ...(speaker && { speaker }),
    ...(title && { title }),
    ...(metadata && { metadata }),
    ...(overtakenBy && { overtakenBy }),
    ...(contradictedBy && { contradictedBy }),
    ...(peer && { peer }),
  }
  return { n: place + 1, id, scope, kind, status, at, ...labels, text, quotes }
}
