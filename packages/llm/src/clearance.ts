import { mayLeaveFor, type Placement, parseSelector, type Requester } from '@cairn/core/internal'

/** Those of the models that every one of the scopes lets see its text. A local model may see any. */
export async function cleared<Model extends Placement>(
  bus: Requester,
  models: Model[],
  scopes: string[],
): Promise<Model[]> {
  if (models.every(({ local }) => local)) return models
  const paths = new Set((await Promise.all([...new Set(scopes)].map((scope) => pathsOf(bus, scope)))).flat())
  const policies = await Promise.all([...paths].map((scope) => bus.request('store.settings', { scope })))
  const mayTravel = ({ residency }: Model): boolean => policies.every((policy) => mayLeaveFor(residency, policy))
  return models.filter((model) => model.local || mayTravel(model))
}

async function pathsOf(bus: Requester, scope: string): Promise<string[]> {
  const { path, subtree } = parseSelector(scope)
  if (!subtree) return [path]
  return [path, ...(await bus.request('scopes', { scope })).items.map((item) => item.scope)]
}
