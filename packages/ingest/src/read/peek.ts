export type Bytes = AsyncIterable<Buffer>

/** Looks at the start of a stream, until `enough` says so or it ends. `all` is the whole stream, that start included. */
export async function peek(bytes: Bytes, enough: (head: Buffer) => boolean): Promise<{ head: Buffer; all: Bytes }> {
  const iterator = bytes[Symbol.asyncIterator]()
  let head = Buffer.alloc(0)
  while (!enough(head)) {
    const next = await iterator.next()
    if (next.done) break
    head = Buffer.concat([head, next.value])
  }
  async function* all(): Bytes {
    yield head
    yield* { [Symbol.asyncIterator]: () => iterator }
  }
  return { head, all: all() }
}
