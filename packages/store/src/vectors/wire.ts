import { type RawBuilder, sql } from 'kysely'

// Vectors travel in pgvector's binary form, because parsing decimals would cost more than all the rest: two bytes of
// size, two unused, then big-endian floats.
const HEADER_BYTES = 4

export function vectorParameter(vector: Float32Array): RawBuilder<unknown> {
  const bytes = Buffer.alloc(HEADER_BYTES + vector.byteLength)
  bytes.writeUInt16BE(vector.length)
  bytes.set(new Uint8Array(vector.buffer, vector.byteOffset, vector.byteLength), HEADER_BYTES)
  bytes.subarray(HEADER_BYTES).swap32()
  return sql`${bytes}::pgvector.vector`
}

export const embeddingBytes = sql<Buffer>`pgvector.vector_send(embedding::pgvector.vector)`.as('bytes')

export function vectorOf(bytes: Buffer): Float32Array {
  const floats = new Float32Array((bytes.length - HEADER_BYTES) / 4)
  const view = Buffer.from(floats.buffer)
  bytes.copy(view, 0, HEADER_BYTES)
  view.swap32()
  return floats
}

/** In a backup: little-endian floats. */
export function toBase64(vector: Float32Array): string {
  return Buffer.from(vector.buffer, vector.byteOffset, vector.byteLength).toString('base64')
}

export function fromBase64(text: string): Float32Array {
  return new Float32Array(Uint8Array.from(Buffer.from(text, 'base64')).buffer)
}
