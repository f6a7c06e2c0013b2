import type { Agent, OperationName, Output, Task } from '@cairn/core/internal'
import type { Page, View } from '../terminal/show.js'
import { count, indented, item, paged, when } from './layout.js'
import { noteDegraded } from './memories.js'

function agent({ id, name, scope, card }: Agent, page: Page): string {
  const skills = card.skills.map((skill) => `- ${skill.name}${skill.description ? `: ${skill.description}` : ''}`)
  const facts = [scope, card.url ?? card.supportedInterfaces?.[0]?.url]
  return item(id, name, facts, [card.description, ...skills], page)
}

function task({ id, stage, text, result, error, ...rest }: Task, page: Page): string {
  const facts = [
    rest.scope,
    rest.parent && `part of ${rest.parent}`,
    stage === 'open' ? rest.agent && `for ${rest.agent}` : rest.holder && `by ${rest.holder}`,
    rest.leaseUntil && `until ${when(rest.leaseUntil)}`,
    rest.attempts > 0 && `attempt ${rest.attempts} of ${rest.maxAttempts}`,
    rest.tokenBudget !== undefined && `${rest.tokensUsed} of ${count(rest.tokenBudget, 'token')}`,
  ]
  const outcome = result ? `Result ${result.id}: ${result.text ?? `(${result.status})`}` : error && `Error: ${error}`
  return item(id, stage, facts, [text, outcome], page)
}

export const agentViews: { [Name in OperationName]?: View<Output<Name>> } = {
  registerAgent: (registered, page) => `${page.green('Registered')} ${agent(registered, page)}`,
  listAgents: paged(agent, 'No agent is registered here. Register one with: cairn agents register - < card.json'),
  route({ agent: chosen, reason, degraded }, page) {
    noteDegraded(degraded, page)
    return `${chosen ? agent(chosen, page) : 'No agent fits.'}\n\n${indented(reason, page)}`
  },
  createTask: (created, page) => `${page.green('Created')} ${task(created, page)}`,
  claimTask({ task: claimed, lease }, page) {
    if (!claimed) return 'There is no task to claim.'
    page.note(`To finish it: cairn tasks update ${claimed.id} --lease ${lease} --result TEXT`)
    return task(claimed, page)
  },
  updateTask: task,
  listTasks: paged(task, 'No task matches.'),
}
