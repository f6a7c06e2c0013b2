import { InvalidArgumentError } from 'commander'

const TIERS = ['supervised', 'destructive', 'sessions', 'continuity', 'agents']

export const TIERS_HELP = `More MCP tools, with commas: ${TIERS.join(', ')}`

export function listOf(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').map((each) => each.trim())]
}

export function tiersOf(value: string, earlier?: string[]): string[] {
  const tiers = listOf(value, earlier)
  if (tiers.every((tier) => tier === 'default' || TIERS.includes(tier))) return tiers
  throw new InvalidArgumentError(`The tiers are ${TIERS.join(', ')}.`)
}

export function portOf(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value)
  throw new InvalidArgumentError('A port is a number up to 65535, or 0 for any free one.')
}

export function between(least: number, most: number, kind = 'whole number'): (typed: string) => number {
  return (typed) => {
    const value = typed.trim() === '' ? Number.NaN : Number(typed)
    if (value >= least && value <= most && (kind === 'number' || Number.isInteger(value))) return value
    throw new InvalidArgumentError(`It must be a ${kind} from ${least} to ${most}.`)
  }
}
