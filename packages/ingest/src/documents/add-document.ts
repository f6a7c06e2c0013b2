import { CairnError, type Call, type Limits, type Output, type Parsed } from '@cairn/core'
import { download, sourceOfUrl } from '../url/download.js'
import type { Network } from '../url/network.js'
import type { Content } from './extract/extract.js'
import { formatByName } from './formats.js'
import { readDocument } from './read-document.js'
import { type Captured, sendInParts } from './send.js'
import { enforceSize } from './size.js'
import { noText } from './split.js'

/** Whoever asks, it opens no file and reaches no private address. */
export async function addDocument(
  input: Parsed<'addDocument'>,
  call: Call,
  limits: Limits,
  network?: Network,
): Promise<Output<'addDocument'>> {
  const { url, content, base64, source: named, title, tags = [], ...filing } = input
  const { signal } = call.context
  if ([url, content, base64].filter((given) => given !== undefined).length !== 1)
    throw invalid('give one of url, content and base64')
  const source = named ?? (url && sourceOfUrl(url))
  if (!source) throw invalid('give it a source, such as plan.md')

  const given: Extract<Content, { bytes: unknown }> = url
    ? await download(url, { limits, signal, network, publicOnly: true })
    : { bytes: content === undefined ? decoded(base64) : Buffer.from(content) }
  enforceSize(limits, 'documentBytes', 'The document', given.bytes.length)
  const { parts, warning, ...own } = await readDocument(
    { ...given, format: given.format ?? formatOf(source, content) },
    limits,
    signal,
  )
  if (parts.length === 0) throw noText()
  const document = { ...own, source, title: title ?? own.title, tags: [...new Set([...tags, ...own.tags])] }
  const result = await sendInParts(document, parts, async (part) => {
    return (await call.request('captureDocuments', { ...filing, documents: [part] })).items[0] as Captured
  })
  return { ...result, ...(warning && { warning: warning.message }) }
}

/** Text that was copied out of report.pdf may well go by that name. */
function formatOf(source: string, content: string | undefined): ReturnType<typeof formatByName> {
  const format = formatByName(source)
  return content !== undefined && (format === 'pdf' || format === 'package') ? undefined : format
}

function decoded(base64 = ''): Buffer {
  if (/[^\w+/=\s-]/.test(base64)) throw invalid('base64 holds characters that are not base64')
  return Buffer.from(base64, 'base64')
}

function invalid(problem: string): CairnError {
  const hint = 'A file on your own machine is added with cairn import.'
  return new CairnError('INVALID_INPUT', `Cannot addDocument: ${problem}.`, hint)
}
