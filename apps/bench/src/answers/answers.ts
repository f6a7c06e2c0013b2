import { type Cairn, CairnError, type MemoryOptions, type Output } from '@cairn/sdk'
import type { Part } from '../bench.js'
import { withCairn } from '../cairn.js'
import type { DataSet, Question } from '../data/histories.js'
import { loadSet, scopeOf } from '../quality/cairn-system.js'
import { note, share, type Table } from '../report.js'
import { grade, type Verdict } from './judge.js'

export interface AnswersOptions {
  reader?: MemoryOptions['llm']
  judge?: MemoryOptions['llm']
  /** The most questions of a data set to pay for, spread evenly over it. */
  questions?: number
}

interface Asked extends Question {
  answer: string
  scope: string
}

interface Graded extends Asked {
  given: Output<'ask'>
  verdict: Verdict
}

/** How often `ask` is right, with the user's own reader and judge. It calls no model unless both are named. */
export function answers({ reader, judge, questions = Number.POSITIVE_INFINITY }: AnswersOptions): Part {
  return async function* (bench) {
    if (!reader || !judge) return note('Skipping "answers", which needs --reader and --judge.')
    for (const set of bench.sets) {
      const asked = sampleOf(set, questions)
      // No background job may spend the reader's money, or change what it is asked about.
      const options = { url: await loadSet(bench, set), embedder: await bench.embedder(), worker: false }
      const graded = await withCairn({ ...options, llm: reader }, (reading) =>
        withCairn({ ...options, llm: judge }, async (judging) => {
          const all: Graded[] = []
          for (const question of asked) {
            if (all.length % 25 === 0) note(`Answering ${all.length + 1} of ${asked.length} questions of ${set.name}`)
            all.push(await answerAndGrade(reading, judging, question))
          }
          return all
        }),
      )
      yield tableOf(set.name, graded)
    }
  }
}

function sampleOf({ name, histories }: DataSet, most: number): Asked[] {
  const all = histories.flatMap((history) =>
    history.questions.flatMap(({ answer, ...rest }) => (answer ? [{ ...rest, answer, scope: scopeOf(history) }] : [])),
  )
  if (all.length === 0) {
    throw new CairnError('INVALID_INPUT', `No question of ${name} has an answer to judge by.`, 'Give each an "answer".')
  }
  const taken = Math.min(all.length, Math.ceil(most))
  return all.filter((_, index) => (index * taken) % all.length < taken)
}

async function answerAndGrade(reader: Cairn, judge: Cairn, asked: Asked): Promise<Graded> {
  const { scope, question, askedAt, answer: reference } = asked
  const given = await reader.ask({ scope, query: question, now: askedAt })
  // A reader that could not be reached would be measured as one that is wrong.
  const fault = given.degraded.find(({ source }) => source !== 'llm' || !given.model)
  if (fault) throw new CairnError('MODEL_UNAVAILABLE', 'A question could not be put to the reader.', fault.message)
  // Passages hold the answer often enough, but they are not one.
  if (given.outcome === 'passages') return { ...asked, given, verdict: { correct: false, cost: 0 } }
  return { ...asked, given, verdict: await grade(judge, { question, reference, answer: given.text }) }
}

function tableOf(name: string, all: Graded[]): Table {
  const row = (label: string, graded: Graded[]): string[] => {
    const shareOf = (holds: (each: Graded) => boolean) => share(graded.filter(holds).length / graded.length)
    const cost = graded.reduce((sum, { given, verdict }) => sum + (given.cost ?? 0) + verdict.cost, 0)
    return [
      `${label} (${graded.length})`,
      shareOf(({ verdict }) => verdict.correct === true),
      shareOf(({ given }) => given.outcome === 'unknown'),
      shareOf(({ given }) => given.outcome === 'passages'),
      shareOf(
        ({ given, evidence }) =>
          given.outcome === 'answered' && given.citations.some(({ key = '' }) => evidence.includes(key)),
      ),
      shareOf(({ verdict }) => verdict.correct === undefined),
      cost.toFixed(4),
    ]
  }
  const categories = [...new Set(all.map(({ category }) => category))].sort()
  const readers = new Set(all.flatMap(({ given }) => given.model ?? []))
  const judges = new Set(all.flatMap(({ verdict }) => verdict.model ?? []))
  return {
    title: `${name}: answers by ${[...readers].join(', ')}, judged by ${[...judges].join(', ')}`,
    columns: ['Questions', 'Correct', 'Not in memory', 'No sound citation', 'Cites the evidence', 'No verdict', 'Cost'],
    rows: [
      row('all', all),
      ...categories.map((wanted) =>
        row(
          wanted,
          all.filter(({ category }) => category === wanted),
        ),
      ),
    ],
  }
}
