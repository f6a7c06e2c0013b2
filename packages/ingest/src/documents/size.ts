import { CairnError, type Limits } from '@cairn/core'

export function enforceSize(limits: Limits, name: 'documentBytes' | 'unpackedBytes', what: string, size: number): void {
  if (size <= limits[name]) return
  const message = `${what} is past the limit ${name}: more than ${limits[name]} bytes.`
  const details = { limit: name, allowed: limits[name], actual: size }
  throw new CairnError('LIMIT_EXCEEDED', message, `Split it, or raise limits.${name}.`, { details })
}

/** All of a document's bytes. It stops reading as soon as they are too many. */
export async function gather(bytes: AsyncIterable<Uint8Array>, limits: Limits): Promise<Buffer> {
  const parts: Uint8Array[] = []
  let size = 0
  for await (const part of bytes) {
    size += part.length
    enforceSize(limits, 'documentBytes', 'The document', size)
    parts.push(part)
  }
  return Buffer.concat(parts)
}
