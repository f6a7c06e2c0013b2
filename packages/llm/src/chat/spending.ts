import {
  CairnError,
  type ChatModel,
  type ChatRequest,
  type Output,
  type Parsed,
  type Requester,
  type TokenUsage,
} from '@cairn/core/internal'
import type { Config } from './options.js'

/** Fewer than most text has, so that an estimate errs on the dear side. */
const BYTES_PER_TOKEN = 3
/** Money is counted in whole billionths, so that what is held and given back sums to nothing. */
const UNITS = 1e9
const DAY_MS = 86_400_000

/** What was spent or is being held, under the key `daily DAY` or `monthly MONTH`. */
const SPENT = 'llm.spent'
/** Under the key `[day, task, model, measure]`. */
const USED = 'llm.used'

const PERIODS = ['daily', 'monthly'] as const
type Period = (typeof PERIODS)[number]
type Report = Output<'spending'>
type Row = Report['items'][number]

/** Ends a reservation with what was used, or with nothing if the call was turned away. It answers with the cost. */
export type Pay = (usage?: TokenUsage) => Promise<number>

export function estimate({ system, prompt, schema }: ChatRequest, reply: string): TokenUsage {
  const tokensOf = (text: string): number => Math.ceil(Buffer.byteLength(text) / BYTES_PER_TOKEN)
  return { inputTokens: tokensOf(system + prompt + JSON.stringify(schema ?? '')), outputTokens: tokensOf(reply) }
}

/** Records what models cost, in tallies that every process of a database shares, and keeps to the budget. */
export class Purse {
  constructor(
    private readonly bus: Requester,
    private readonly config: Pick<Config, 'prices' | 'budget'>,
  ) {}

  /** Holds the most that a call can cost before it is made, so that calls made at once cannot overspend together. */
  async reserve(model: ChatModel, request: ChatRequest): Promise<Pay> {
    const { budget } = this.config
    const day = dayOf(Date.now())
    const most = this.unitsFor(model, { ...estimate(request, ''), outputTokens: request.maxTokens })
    const held = PERIODS.some((period) => budget[period] !== undefined) ? most : 0
    const sums = await this.spend(day, held)
    const over = PERIODS.find((period, index) => (sums[index] ?? 0) > (budget[period] ?? Infinity) * UNITS)
    if (over) {
      await this.spend(day, -held)
      throw exceeded(model, over, budget[over])
    }

    return async (usage) => {
      const cost = usage ? this.unitsFor(model, usage) : 0
      const measures = usage ? { calls: 1, inputTokens: usage.inputTokens, outputTokens: usage.outputTokens, cost } : {}
      const counting = Object.entries(measures).map(([measure, add]) =>
        this.bus.request('store.tally', {
          name: USED,
          key: JSON.stringify([day, request.task, model.id, measure]),
          add,
        }),
      )
      await Promise.all([this.spend(day, cost - held), ...counting])
      return cost / UNITS
    }
  }

  async report({ days }: Parsed<'spending'>): Promise<Report> {
    const [first, today] = [dayOf(Date.now() - (days - 1) * DAY_MS), dayOf(Date.now())]
    const rows = new Map<string, Row>()
    let total = 0
    for (const { key, value } of await this.bus.request('store.marks', { name: USED, prefix: '' })) {
      const [day, task, model, measure] = JSON.parse(key) as [string, string, string, string]
      if (day < first) continue
      const name = JSON.stringify([day, task, model])
      const row = rows.get(name) ?? { day, task, model, calls: 0, inputTokens: 0, outputTokens: 0, cost: 0 }
      rows.set(name, { ...row, [measure]: Number(value) / (measure === 'cost' ? UNITS : 1) })
      if (measure === 'cost') total += Number(value)
    }

    const budgets: Report['budgets'] = []
    for (const period of PERIODS) {
      const limit = this.config.budget[period]
      if (limit === undefined) continue
      const [tally] = await this.bus.request('store.marks', { name: SPENT, prefix: keyOf(period, today) })
      const spent = Number(tally?.value ?? 0)
      budgets.push({
        period,
        limit,
        spent: spent / UNITS,
        left: Math.max(0, Math.round(limit * UNITS) - spent) / UNITS,
      })
    }
    return { items: [...rows.values()], cost: total / UNITS, budgets }
  }

  private unitsFor({ id }: ChatModel, { inputTokens, outputTokens }: TokenUsage): number {
    const { input = 0, output = 0 } = this.config.prices[id] ?? {}
    return Math.round((inputTokens * input + outputTokens * output) * (UNITS / 1e6))
  }

  /** Answers with the new sum of each period. What is free touches none, and so goes on when the budget is spent. */
  private async spend(day: string, add: number): Promise<number[]> {
    if (add === 0) return []
    return Promise.all(
      PERIODS.map((period) => this.bus.request('store.tally', { name: SPENT, key: keyOf(period, day), add })),
    )
  }
}

function dayOf(time: number): string {
  return new Date(time).toISOString().slice(0, 10)
}

function keyOf(period: Period, day: string): string {
  return `${period} ${period === 'daily' ? day : day.slice(0, 7)}`
}

function exceeded({ id }: ChatModel, period: Period, limit: number | undefined): CairnError {
  const message = `Asking ${id} could take spending past the ${period} budget of ${limit}.`
  const hint = `Raise it, or wait for the next ${period === 'daily' ? 'day' : 'month'} in UTC. \`cairn spending\` shows where it went.`
  return new CairnError('BUDGET_EXCEEDED', message, hint, { details: { retryable: true } })
}
