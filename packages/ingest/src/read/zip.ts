import { open } from 'node:fs/promises'
import { crc32 } from 'node:zlib'
import { CairnError } from '@cairn/core'
import type { Entry, ZipFile } from 'yauzl'
import { formatByName, formatBySignature } from '../documents/formats.js'
import { type Finding, failing, isWanted, type Source, stemOf, withoutExportPages } from './sources.js'
import { naturally } from './walk.js'

const OFFICE_PARTS = new Set(['[Content_Types].xml', 'META-INF/manifest.xml'])

/** The files in a source if its content is a zip archive, or else the source. They are streamed, never unpacked to disk. */
export async function* membersOf(source: Source, finding: Finding = {}): AsyncIterable<Source> {
  if (!source.stats || formatByName(source.name) || finding.isExtracted?.(source.name)) return yield source
  if (!(await isZip(source.file))) return yield source
  const { openPromise, getFileNameLowLevel } = await import('yauzl')
  const within = source.within ?? source.file
  let zip: ZipFile | undefined
  try {
    // A name is only ever shown, so one that would be unsafe to unpack is no reason to refuse the rest.
    zip = await openPromise(source.file, { autoClose: false, decodeStrings: false })
    const members: { name: string; entry: Entry }[] = []
    for await (const entry of zip.eachEntry()) {
      const name = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false)
      if (OFFICE_PARTS.has(name)) throw anOfficeDocument()
      if (isWanted(name, finding)) members.push({ name, entry })
    }
    if (members.length === 0) throw nothingInArchive()
    for (const { name, entry } of withoutExportPages(members).sort((a, b) => naturally(a.name, b.name))) {
      const { compressedSize: size, uncompressedSize } = entry
      const open = contentOf.bind(undefined, zip, entry)
      const [file, identity] = [`${source.file}/${name}`, `${source.identity}/${name}`]
      yield {
        file,
        name,
        stem: stemOf(name),
        identity,
        within,
        archive: source.file,
        size,
        packing: size / uncompressedSize,
        open,
      }
    }
  } catch (error) {
    yield { ...failing(source.file, error instanceof CairnError ? error : damaged(error)), within: source.within }
  } finally {
    zip?.close()
  }
}

/** A DOCX or an EPUB is none. Nor is a file that cannot be opened, and is reported when it is read. */
async function isZip(path: string): Promise<boolean> {
  const file = await open(path).catch(() => undefined)
  try {
    const head = await file?.read(Buffer.alloc(64), 0, 64, 0).catch(() => undefined)
    return head !== undefined && /^504b0[35]0[46]/.test(head.buffer.toString('hex')) && !formatBySignature(head.buffer)
  } finally {
    await file?.close()
  }
}

async function* contentOf(zip: ZipFile, entry: Entry): AsyncIterable<Buffer> {
  if (!entry.canDecodeFileData()) {
    const what = entry.isEncrypted() ? 'has a password' : 'is compressed in a way other than Deflate'
    throw new CairnError('FILE_UNREADABLE', `The file ${what}.`, 'Unpack the archive, and import the folder.')
  }
  let checksum = 0
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum)
      yield chunk
    }
    if (checksum !== entry.crc32) throw new Error('The checksum does not match.')
  } catch (error) {
    throw damaged(error)
  }
}

function damaged(cause: unknown): CairnError {
  const hint = 'Download it again, and import it to add what is missing.'
  return new CairnError('FILE_UNREADABLE', 'The zip archive is cut off or damaged.', hint, { cause })
}

function anOfficeDocument(): CairnError {
  const hint = 'Save a spreadsheet as CSV, and anything else as DOCX or PDF.'
  return new CairnError('INVALID_INPUT', 'The file is an Office document.', hint)
}

function nothingInArchive(): CairnError {
  const hint = 'Unpack it, and name the files to import.'
  return new CairnError('INVALID_INPUT', 'The zip archive holds no document, and no JSON or CSV file.', hint)
}
