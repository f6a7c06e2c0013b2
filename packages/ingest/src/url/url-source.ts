import { Readable } from 'node:stream'
import { CairnError } from '@cairn/core'
import { failing, type Source, stemOf } from '../read/sources.js'
import { type Downloading, download, sourceOfUrl } from './download.js'

/** An import runs on its user's own machine, and so reaches whatever that does. */
export async function sourceAt(url: string, options: Omit<Downloading, 'publicOnly'>): Promise<Source> {
  try {
    const { bytes, ...declared } = await download(url, { ...options, publicOnly: false })
    const { pathname } = new URL(url)
    return {
      ...declared,
      file: url,
      name: pathname,
      stem: stemOf(pathname),
      identity: sourceOfUrl(url),
      size: bytes.length,
      open: () => Readable.from([bytes]),
    }
  } catch (error) {
    options.signal?.throwIfAborted()
    return failing(url.replace(/\/\/[^/]*@/, '//'), CairnError.from(error))
  }
}
