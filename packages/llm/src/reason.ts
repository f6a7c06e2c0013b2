/** What went wrong, on one line. Network errors keep the useful part ("ECONNREFUSED") in their innermost cause. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError && error.errors.length > 0) return reasonOf(error.errors[0])
  if (error instanceof Error && error.cause instanceof Error) return reasonOf(error.cause)
  return (error instanceof Error ? error.message : String(error)).replace(/\.?\s*(\n.*)?$/s, '')
}
