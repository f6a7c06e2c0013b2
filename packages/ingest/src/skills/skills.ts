import {
  CairnError,
  enforceLimit,
  type Limits,
  type Output,
  type Parsed,
  type Requester,
  type Skill,
} from '@cairn/core/internal'
import { skillOf, slugOf } from './skill.js'

const MOST_SKILLS = 10_000
const VARIABLE = /\{\{ *([^\s{}]+) *\}\}/g

/** By name. Of those that share one, the nearest scope's counts, and there the latest. */
export async function skillsIn(bus: Requester, scope: string): Promise<Skill[]> {
  const claims = await bus.request('store.latest', { scope, filter: { kind: 'skill' }, limit: MOST_SKILLS })
  const bestLast = claims.reverse().sort((a, b) => a.scope.length - b.scope.length)
  const byName = new Map(bestLast.flatMap((claim) => skillOf(claim) ?? []).map((skill) => [skill.name, skill]))
  return [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1))
}

export async function render(bus: Requester, input: Parsed<'render'>, limits: Limits): Promise<Output<'render'>> {
  const skill = (await skillsIn(bus, input.scope)).find(({ name }) => name === slugOf(input.name))
  if (!skill) {
    throw new CairnError(
      'NOT_FOUND',
      `The scope ${input.scope} sees no skill of that name.`,
      '`cairn skills` lists them.',
    )
  }
  const { id, name, text, problem } = skill
  if (problem) throw new CairnError('INVALID_STATE', `Skill ${id} cannot be rendered. ${problem}`, 'Correct them.')

  const values = valuesFor(skill, new Map(Object.entries(input.values ?? {})))
  let bytes = Buffer.byteLength(text)
  // In one pass, so that a value is never taken for a template. Braces around any other word are the text's own.
  const filled = text.replace(VARIABLE, (variable, parameter: string) => {
    const value = values.get(parameter) ?? variable
    bytes += Buffer.byteLength(value) - Buffer.byteLength(variable)
    enforceLimit(limits, 'requestBytes', "The rendered skill's size", bytes)
    return value
  })
  return { id, name, text: filled }
}

function valuesFor({ parameters }: Skill, given: Map<string, unknown>): Map<string, string> {
  const names = parameters.map(({ name }) => name)
  const unknown = [...given.keys()].filter((name) => !names.includes(name))
  const missing = parameters.filter(({ name, required }) => required && !given.has(name)).map(({ name }) => name)
  if (unknown.length + missing.length === 0) {
    return new Map(parameters.map((each) => [each.name, String(given.get(each.name) ?? each.default ?? '')]))
  }
  const message =
    unknown.length > 0
      ? `The skill has no parameter ${unknown.join(', ')}.`
      : `The skill needs a value for ${missing.join(', ')}.`
  const hint = names.length > 0 ? `Its parameters are ${names.join(', ')}. Give them in values.` : 'Give it no values.'
  throw new CairnError('INVALID_INPUT', message, hint)
}
