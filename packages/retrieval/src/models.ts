import { ancestryOf, CairnError, type Degraded, type Output, parseSelector, type Requester } from '@cairn/core/internal'

/** The models that may see all that a read can. A bus without any is one on which nobody asked for them. */
export async function modelsOn(bus: Requester, scope: string): Promise<Output<'llm.models'>> {
  try {
    return await bus.request('llm.models', { scopes: [...ancestryOf(parseSelector(scope).path), scope] })
  } catch (error) {
    if (error instanceof CairnError && error.code === 'NO_HANDLER') return {}
    throw error
  }
}

/** Waits for a model. If it fails, the answer goes on without it, and `degraded` says so. */
export async function orDegraded<T>(work: Promise<T>, source: string, degraded: Degraded[]): Promise<T | undefined> {
  try {
    return await work
  } catch (error) {
    if (!(error instanceof CairnError) || (error.code !== 'MODEL_UNAVAILABLE' && error.code !== 'MODEL_FAILED'))
      throw error
    degraded.push({ source, reason: 'unavailable', message: `${error.message} ${error.hint}` })
    return undefined
  }
}

export function pendingVectors(count: number): Degraded {
  const subject = count === 1 ? '1 memory has' : `${count} memories have`
  const message = `${subject} no vector yet, and can be found by keyword only. settle waits for the rest.`
  return { source: 'vectors', reason: 'pending', message }
}

export function absent(source: string, model: string): Degraded {
  return { source, reason: 'unavailable', message: `No ${model} is configured. Pass one as the \`${model}\` option.` }
}

export function withheld(source: string, model: string): Degraded {
  const message = `The scope's policy keeps its text from the ${model}. Use a local one, or one of its \`residency\`.`
  return { source, reason: 'unavailable', message }
}
