import { InvalidArgumentError } from 'commander'

export function listOf(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').map((each) => each.trim())]
}

export function tiersOf(value: string, earlier?: string[]): string[] {
  const tiers = listOf(value, earlier)
  if (tiers.every((tier) => ['default', 'supervised', 'destructive'].includes(tier))) return tiers
  throw new InvalidArgumentError('The tiers are supervised and destructive.')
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
