import { CairnError } from '@cairn/core'

/** For what governance does if it can: a bare bus may have no store. */
export async function unlessUnhandled<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request
  } catch (error) {
    if (error instanceof CairnError && error.code === 'NO_HANDLER') return undefined
    throw error
  }
}
