export type Bytes = AsyncIterable<Buffer>

/**
 * Looks at the start of a stream, until `enough` says so or it ends. `all` is the whole stream, that start included.
 * If the stream fails meanwhile, `all` fails in the same place, so what came before is not lost.
 */
export async function peek(bytes: Bytes, enough: (head: Buffer) => boolean): Promise<{ head: Buffer; all: Bytes }> {
  const iterator = bytes[Symbol.asyncIterator]()
  let head = Buffer.alloc(0)
  let failure: unknown
  try {
    while (!enough(head)) {
      const next = await iterator.next()
      if (next.done) break
      head = Buffer.concat([head, next.value])
    }
  } catch (error) {
    failure = error
  }
  async function* all(): Bytes {
    try {
      yield head
      if (failure) throw failure
      yield* { [Symbol.asyncIterator]: () => iterator }
    } finally {
      await iterator.return?.()
    }
  }
  return { head, all: all() }
}
