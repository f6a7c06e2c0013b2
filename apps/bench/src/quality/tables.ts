import { share, type Table } from '../report.js'
import { type Measure, mean, type Outcome, split } from './evaluate.js'

/** Each system's outcomes on one data set. */
export type Results = Map<string, Outcome<Measure>[]>

export function summary(name: string, results: Results): Table {
  const [any = []] = results.values()
  const [tuned, heldOut] = split(any)
  return {
    title: `${name}: ${any.length} questions (${tuned.length} tuned on, ${heldOut.length} held out)`,
    columns: [
      'System',
      '@5',
      '@10',
      '@20',
      '@10 tuned',
      '@10 held out',
      'Context',
      'Context, held out',
      'Context, whole',
    ],
    rows: [...results].map(([system, all]) => {
      const parts = split(all)
      const figures = [
        ...(['at5', 'at10', 'at20'] as const).map((measure) => mean(all, measure)),
        ...parts.map((part) => mean(part, 'at10')),
        mean(all, 'context'),
        mean(parts[1], 'context'),
        mean(all, 'whole'),
      ]
      return [system, ...figures.map(share)]
    }),
  }
}

export function byCategory(name: string, results: Results): Table {
  const [any = []] = results.values()
  const categories = [...new Set(any.map(({ category }) => category))].sort()
  const within = (all: Outcome<Measure>[], wanted: string) => all.filter(({ category }) => category === wanted)
  return {
    title: `${name} by category`,
    columns: ['Category', 'System', '@5', '@10', '@20', 'Context'],
    rows: categories.flatMap((category) =>
      [...results].map(([system, all], index) => [
        index === 0 ? `${category} (${within(all, category).length})` : '',
        system,
        ...(['at5', 'at10', 'at20', 'context'] as const).map((measure) => share(mean(within(all, category), measure))),
      ]),
    ),
  }
}
