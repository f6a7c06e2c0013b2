import { type Bus, CairnError, cancelled, type Embedder, type Output, type Reranker } from '@cairn/core/internal'
import { cleared } from './clearance.js'
import { reasonOf } from './reason.js'
import { unitVector } from './unit-vector.js'

export interface Models {
  embedder?: Embedder
  reranker?: Reranker
}

/** Serves the `llm.*` requests, and lets no malformed answer through. Closing the models is left to their maker. */
export function installModels(bus: Bus, { embedder, reranker }: Models = {}): void {
  if (embedder) requireMethod(embedder, 'embedder', 'embed')
  if (reranker) requireMethod(reranker, 'reranker', 'rerank')
  let dimensions: number | undefined

  bus.handle('llm.models', async ({ scopes = [] }, call) => {
    const allowed = await cleared(call, [embedder ?? [], reranker ?? []].flat(), scopes)
    const answer: Output<'llm.models'> = {}
    for (const [role, model] of [
      ['embedder', embedder],
      ['reranker', reranker],
    ] as const) {
      if (model && allowed.includes(model)) answer[role] = model.id
      else if (model) answer.withheld = [...(answer.withheld ?? []), role]
    }
    return answer
  })

  bus.handle('llm.embed', async ({ texts, purpose }, { context: { signal } }) => {
    if (!embedder) throw absent('embedder')
    if (texts.length === 0) return []
    const vectors = await ask(embedder, texts, signal, () => embedder.embed(texts, { purpose, signal }))
    const size = dimensions ?? vectors[0]?.length
    for (const vector of vectors) {
      if (!vector?.length) throw misbehaved(embedder, 'something that is not a vector')
      if (vector.length !== size) throw misbehaved(embedder, `vectors of ${size} and of ${vector.length} numbers`)
      if (!Array.from(vector).every(Number.isFinite)) throw misbehaved(embedder, 'a value that is not a finite number')
    }
    dimensions = size
    return vectors.map(directionOf)
  })

  bus.handle('llm.rerank', async ({ query, texts }, { context: { signal } }) => {
    if (!reranker) throw absent('reranker')
    if (texts.length === 0) return []
    const scores = await ask(reranker, texts, signal, () => reranker.rerank(query, texts, { signal }))
    if (scores.every((score) => Number.isFinite(score) && score >= 0 && score <= 1)) return scores
    throw misbehaved(reranker, 'a score that is not a number from 0 to 1')
  })
}

/**
 * Simple embedders give all zeros for a text such as "?!". Its cosine would be NaN, and refusing it would fail its
 * whole batch for ever, so it gets the diagonal, which favours no dimension.
 */
function directionOf(vector: ArrayLike<number>): Float32Array {
  const unit = unitVector(vector)
  return unit.some((value) => value !== 0) ? unit : unit.fill(1 / Math.sqrt(unit.length))
}

/** Calls a model, for one answer to each text or a coded error. */
async function ask<T>(
  model: { id: string },
  texts: string[],
  signal: AbortSignal | undefined,
  call: () => Promise<T[]>,
): Promise<T[]> {
  let answers: T[]
  try {
    answers = await call()
  } catch (cause) {
    if (cause instanceof CairnError) throw cause
    if (signal?.aborted) throw cancelled(signal.reason)
    const hint = 'Check the model and its service, then try again.'
    throw new CairnError('MODEL_FAILED', `The model ${model.id} failed: ${reasonOf(cause)}.`, hint, { cause })
  }
  if (!Array.isArray(answers)) throw misbehaved(model, 'something that is not an array')
  if (answers.length !== texts.length) throw misbehaved(model, `${answers.length} results for ${texts.length} texts`)
  // Copying turns the holes of a sparse array into values that the checks can see.
  return [...answers]
}

function requireMethod(model: Embedder | Reranker, role: keyof Models, method: string): void {
  // An `id` that is a getter may read files, so it is not called here.
  const id = Object.getOwnPropertyDescriptor(model, 'id')?.get ? 'lazy' : model.id
  if (typeof id === 'string' && id !== '' && typeof Reflect.get(Object(model), method) === 'function') return
  const hint = `Pass an object with a non-empty \`id\` and a method \`${method}\`.`
  throw new CairnError('INVALID_CONFIG', `The ${role} is not one that Cairn can call.`, hint)
}

function absent(role: keyof Models): CairnError {
  return new CairnError('MODEL_UNAVAILABLE', `No ${role} is configured.`, `Pass one as the \`${role}\` option.`)
}

function misbehaved(model: { id: string }, what: string): CairnError {
  const hint = 'Correct its adapter: one vector of a fixed size, or one score from 0 to 1, for each text in order.'
  return new CairnError('MODEL_FAILED', `The model ${model.id} returned ${what}.`, hint)
}
