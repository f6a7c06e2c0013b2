import { operations } from '@cairn/core'

/** A memory's operations, as a principal with these grants makes them. */
export function actingAs(memory, id: string, ...grants) {
  const principal = { id, grants }
  const methods = Object.keys(operations).map((name) => [
    name,
    (input = {}) => memory.request(name, input, { principal }),
  ])
  return { ...Object.fromEntries(methods), principal }
}

/** How a request ended, as it would cross a wire. */
export function answerOf(request: Promise<unknown>) {
  return request.then(
    (output) => ({ output }),
    (error) => ({ error: error.toJSON() }),
  )
}
