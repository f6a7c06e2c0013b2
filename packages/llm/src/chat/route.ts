import { CairnError, type ChatModel, type Prompt, type Requester } from '@cairn/core/internal'
import { cleared } from '../clearance.js'
import type { Config } from './options.js'

type Wanted = Pick<Prompt, 'task' | 'scopes'>

/** The models to try for a task, in order, less those that may not see the scopes' text. */
export function routeOf(bus: Requester, config: Config, { task, scopes }: Wanted): Promise<ChatModel[]> {
  return cleared(bus, modelsFor(config, task), scopes)
}

function modelsFor({ models, routes, mode }: Config, task: string): ChatModel[] {
  const ids = Object.hasOwn(routes, task) ? routes[task] : undefined
  const routed = ids?.flatMap((id) => models.filter((model) => model.id === id)) ?? models
  const [local, hosted] = [routed.filter((model) => model.local), routed.filter((model) => !model.local)]
  if (mode === 'local-only') return local
  if (mode === 'local-first') return [...local, ...hosted]
  return mode === 'cloud-first' ? [...hosted, ...local] : routed
}

export function noRoute(config: Config, { task }: Wanted): CairnError {
  const unavailable = (message: string, hint: string) =>
    new CairnError('MODEL_UNAVAILABLE', message, hint, { details: { retryable: false } })
  if (config.models.length === 0) {
    return unavailable('No LLM is configured.', 'Set CAIRN_LLM, as in anthropic:MODEL, or pass the `llm` option.')
  }
  if (modelsFor(config, task).length === 0) {
    return unavailable(`No LLM is left for the task "${task}".`, 'Check `routes` and `mode`.')
  }
  const hint = "Add a local model, or one with the scope's `residency`."
  return unavailable("The scope's policy lets none of the configured LLMs see its text.", hint)
}
