export const LATE = Symbol('late')

/** On a machine so busy that starting took all the time, work still gets this long. */
const SHORTEST_MS = 300
const LONGEST_MS = 2 ** 31 - 1

/** What `work` gives, or `LATE` once this process is that many seconds old. It is left running. */
export function before<Result>(seconds: number, work: Promise<Result>): Promise<Result | typeof LATE> {
  const ms = Math.min(LONGEST_MS, Math.max(SHORTEST_MS, (seconds - process.uptime()) * 1000))
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms, LATE)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

export function secondsIn(variable: string): number | undefined {
  const seconds = Number(process.env[variable])
  return seconds > 0 ? seconds : undefined
}

/** Prints, and ends the process with 0 whatever is still under way: a hung connection would keep it alive. */
export function finish(output = ''): Promise<never> {
  return new Promise(() => process.stdout.write(output, () => process.exit(0)))
}
