import { CairnError } from '@cairn/core'

/** Every step, with the options that it takes beside its weight, and their defaults. */
const OPTIONS = {
  keyword: { k1: 1.2, b: 0.75 },
  typos: {},
  speaker: {},
  role: {},
  nearby: {},
  reply: {},
  date: {},
  answer: {},
  statement: {},
  vector: { neutral: 0.3 },
  topic: {},
  rerank: { depth: 30 },
}

export type StepName = keyof typeof OPTIONS

type Settings<Name extends StepName> = { weight: number } & (typeof OPTIONS)[Name]

type Step = { [Name in StepName]: { step: Name; weight: number } & Partial<(typeof OPTIONS)[Name]> }[StepName]

/** A ranking, as plain data: its steps and their weights. A step that is left out costs no time. */
export type Recipe = readonly Readonly<Step>[]

/** A checked recipe, by step and with its defaults filled in. */
export type Plan = { [Name in StepName]?: Settings<Name> }

const steps: Step[] = [
  { step: 'keyword', weight: 1.5 },
  { step: 'typos', weight: 0.7 },
  { step: 'speaker', weight: 2.2 },
  { step: 'role', weight: 4.5 },
  { step: 'nearby', weight: 4 },
  { step: 'reply', weight: 0.5 },
  { step: 'date', weight: 6 },
  { step: 'answer', weight: 1.8 },
  { step: 'statement', weight: 0.8 },
  { step: 'vector', weight: 4 },
  { step: 'topic', weight: 4 },
  { step: 'rerank', weight: 0.25 },
]

export const defaultRecipe: Recipe = Object.freeze(steps.map((step) => Object.freeze(step)))

export function planOf(recipe: Recipe): Plan {
  if (!Array.isArray(recipe)) throw invalid('is not a list', 'Start from defaultRecipe.')
  const plan: Record<string, Record<string, number>> = {}
  for (const entry of recipe) {
    const { step, ...given }: Step = { ...entry }
    if (!Object.hasOwn(OPTIONS, step)) {
      throw invalid(`has the unknown step ${JSON.stringify(step)}`, `The steps are ${Object.keys(OPTIONS).join(', ')}.`)
    }
    if (plan[step]) throw invalid(`has the step "${step}" twice`, 'Keep one.')
    plan[step] = settingsOf(step, given)
  }
  const active: Plan = Object.fromEntries(Object.entries(plan).filter(([, { weight }]) => weight !== 0))
  if (!active.keyword && !active.vector) throw invalid('finds nothing', 'Give "keyword" or "vector" a weight above 0.')
  return active
}

function settingsOf(step: StepName, given: Record<string, number | undefined>): Record<string, number> {
  const settings: Record<string, number> = { weight: Number.NaN, ...OPTIONS[step] }
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(settings, name)) {
      throw invalid(`gives "${step}" the unknown option "${name}"`, `It takes ${Object.keys(settings).join(', ')}.`)
    }
    if (value !== undefined) settings[name] = value
  }
  for (const [name, value] of Object.entries(settings)) {
    const isShare = name === 'b' || name === 'neutral' || step === 'typos'
    const [isValid, range] =
      name === 'depth'
        ? [Number.isInteger(value) && value >= 1, 'a whole number from 1']
        : [Number.isFinite(value) && value >= 0 && (!isShare || value <= 1), `a number from 0${isShare ? ' to 1' : ''}`]
    if (!isValid) throw invalid(`gives "${step}" no valid ${name}`, `Give ${range}.`)
  }
  return settings
}

function invalid(problem: string, hint: string): CairnError {
  return new CairnError('INVALID_CONFIG', `The recipe ${problem}.`, hint)
}
