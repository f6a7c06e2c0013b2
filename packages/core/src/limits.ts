import { CairnError } from './errors.js'

const KiB = 1024
const MiB = 1024 * KiB

export const defaultLimits = {
  /** A memory's text. */
  textBytes: MiB,
  metadataBytes: 64 * KiB,
  metadataDepth: 16,
  attachmentBytes: 4 * MiB,
  scopeSegments: 8,
  scopeLength: 256,
  queryBytes: 16 * KiB,
  /** Turns in one `capture`. */
  captureTurns: 5000,
  /** The whole input of one operation, as JSON. */
  requestBytes: 32 * MiB,
  /** One line of an imported file. */
  lineBytes: 64 * MiB,
  /** A document's file, or a download. */
  documentBytes: 200 * MiB,
  /** What a DOCX or an EPUB, or the documents in a zip, unpack to. */
  unpackedBytes: 1024 * MiB,
}

export type Limits = typeof defaultLimits

/** Throws if `actual` is past the limit called `name`. `what` starts the sentence: "The query's size". */
export function enforceLimit(limits: Limits, name: keyof Limits, what: string, actual: number): void {
  const allowed = limits[name]
  if (actual <= allowed) return
  throw new CairnError(
    'LIMIT_EXCEEDED',
    `${what} is past the limit ${name}: ${actual} where ${allowed} is allowed.`,
    `Send less at once, or raise limits.${name}. Nothing was written.`,
    { details: { limit: name, allowed, actual } },
  )
}
