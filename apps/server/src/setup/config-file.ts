import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, resolve } from 'node:path'
import { CairnError } from '@cairn/core/internal/errors'
import { realPath } from '../project/repository.js'
import { Malformed } from './syntax.js'

const BYTE_ORDER_MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' }
/** Such files hold tokens. */
const OWNER_ONLY = 0o600

/** A user's file, written back as it was saved: its encoding, its mode, and any link to it. */
export class ConfigFile {
  readonly text: string
  private readonly bytes: Buffer | undefined
  private readonly mark: string
  private readonly encoding: string
  private readonly target: string

  constructor(readonly path: string) {
    this.target = targetOf(path)
    this.bytes = read(path)
    const start = this.bytes?.toString('hex', 0, 3) ?? ''
    const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))
    ;[this.mark, this.encoding] = marked ?? ['', 'utf-8']
    try {
      this.text = new TextDecoder(this.encoding, { fatal: true }).decode(this.bytes)
    } catch {
      throw new Malformed(`is not valid ${this.encoding.toUpperCase()}`)
    }
    if (this.text.includes('\0')) throw new Malformed('holds NUL bytes, as UTF-16 without a byte-order mark does')
  }

  get exists(): boolean {
    return this.bytes !== undefined
  }

  /** Fails now if `write` would, so that of several files none is changed. */
  prepare(): void {
    this.writing(() => {
      mkdirSync(dirname(this.target), { recursive: true })
      for (const path of [dirname(this.path), dirname(this.target)]) accessSync(path, constants.W_OK)
      if (this.exists) accessSync(this.target, constants.W_OK)
    })
  }

  /** Replaces the file whole. Returns the path of a copy of what it held. */
  write(text: string): string | undefined {
    const body = Buffer.from(text, this.encoding === 'utf-8' ? 'utf8' : 'utf16le')
    if (this.encoding === 'utf-16be') body.swap16()
    const stamp = new Date().toISOString().replace(/[-:.]/g, '')
    const backup = `${this.path}.cairn-${stamp}.bak`
    const draft = `${this.target}.cairn-${stamp}.tmp`
    this.writing(() => {
      try {
        if (this.bytes) writeFileSync(backup, this.bytes, { mode: OWNER_ONLY, flag: 'wx', flush: true })
        writeFileSync(draft, Buffer.concat([Buffer.from(this.mark, 'hex'), body]), { mode: OWNER_ONLY, flush: true })
        if (this.exists) chmodSync(draft, statSync(this.target).mode)
        renameSync(draft, this.target)
      } finally {
        rmSync(draft, { force: true })
      }
    })
    return this.exists ? backup : undefined
  }

  private writing(work: () => void): void {
    try {
      work()
    } catch (cause) {
      const hint = 'Check that you may write there, or add what --print shows by hand.'
      const message = `Cannot write ${this.path}: ${CairnError.from(cause).message}.`
      throw new CairnError('FILE_UNWRITABLE', message, hint, { cause })
    }
  }
}

/** Where a link leads, even if nothing is there yet. */
function targetOf(path: string): string {
  try {
    return realPath(resolve(realPath(dirname(path)), readlinkSync(path)))
  } catch {
    return path
  }
}

function read(path: string): Buffer | undefined {
  try {
    return readFileSync(path)
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    const message = `Cannot read ${path}: ${CairnError.from(cause).message}.`
    throw new CairnError('FILE_UNREADABLE', message, 'Check that it is a file that you may read.', { cause })
  }
}
