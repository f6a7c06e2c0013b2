/** Runs the work of each scope one piece at a time, so that a call never reads half of another's changes. */
export class Turns {
  private readonly last = new Map<string, Promise<unknown>>()

  take<Result>(scope: string, work: () => Promise<Result>): Promise<Result> {
    const result = (this.last.get(scope) ?? Promise.resolve()).then(work)
    const release = (): void => {
      if (this.last.get(scope) === done) this.last.delete(scope)
    }
    const done = result.then(release, release)
    this.last.set(scope, done)
    return result
  }
}
