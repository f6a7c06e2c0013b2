import type { Limits } from '@cairn/core'
import type { Content } from './extract/extract.js'
import { formatBySignature } from './formats.js'
import { type Split, split } from './split.js'

/** So much text is split in a few milliseconds. */
const SHORT = 32 * 1024

/** Splits a short text at once, so that it waits behind no large document, and all else on another thread. */
export async function readDocument(content: Content, limits: Limits, signal?: AbortSignal): Promise<Split> {
  if (isShortText(content)) return split(content, limits)
  return (await import('./split-apart.js')).splitApart(content, limits, signal)
}

function isShortText(content: Content): boolean {
  if ('text' in content) return [content.text].flat().reduce((sum, { length }) => sum + length, 0) <= SHORT
  const { bytes, format } = content
  return bytes.length <= SHORT && !['pdf', 'package'].includes(formatBySignature(Buffer.from(bytes)) ?? format ?? '')
}
