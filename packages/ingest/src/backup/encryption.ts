// Backups are encrypted in the age format, so the `age` command can open them too.
import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { CairnError } from '@cairn/core'
import { damaged } from '../export/read-archive.js'
import { type Bytes, peek } from '../read/peek.js'

const SIGNATURE = 'age-encryption.org/'
/** scrypt at 2^16 takes 64 MiB. age's own 2^18 would take 256. */
const WORK_FACTOR = 16

export const PASSPHRASE_HINT = 'Set CAIRN_BACKUP_PASSPHRASE, or the option backups.passphrase.'

export async function* encrypted(bytes: Bytes, passphrase: string): Bytes {
  const encrypter = new (await import('age-encryption')).Encrypter()
  encrypter.setPassphrase(passphrase)
  encrypter.setScryptWorkFactor(WORK_FACTOR)
  yield* buffers(await encrypter.encrypt(webStream(bytes)))
}

export async function isEncrypted(path: string): Promise<boolean> {
  return (await text(createReadStream(path, { end: SIGNATURE.length - 1 }))) === SIGNATURE
}

/** Decrypts a stream if it is encrypted. */
export async function* decrypted(bytes: Bytes, passphrases: string[] = []): Bytes {
  const { head, all } = await peek(bytes, ({ length }) => length >= SIGNATURE.length)
  if (head.toString('latin1', 0, SIGNATURE.length) !== SIGNATURE) return yield* all
  if (passphrases.length === 0)
    throw new CairnError(
      'INVALID_CONFIG',
      'The backup is encrypted.',
      `${PASSPHRASE_HINT} For a backup of an encrypted database, give its master key.`,
    )

  const decrypter = new (await import('age-encryption')).Decrypter()
  for (const passphrase of passphrases) decrypter.addPassphrase(passphrase)
  const plain = await decrypter.decrypt(webStream(all)).catch((cause: unknown) => {
    const message = 'The passphrase does not open the backup, or its start is damaged.'
    throw new CairnError(
      'INVALID_CONFIG',
      message,
      'Use the passphrase, or give the master key, that it was made with.',
      { cause },
    )
  })
  try {
    yield* buffers(plain)
  } catch (cause) {
    throw damaged('The backup is cut off or altered: it does not decrypt.', cause)
  }
}

/** It reads only as fast as it is read. */
function webStream(bytes: Bytes): ReadableStream<Uint8Array> {
  return Readable.toWeb(Readable.from(bytes), { strategy: { highWaterMark: 1 } }) as ReadableStream<Uint8Array>
}

async function* buffers(stream: AsyncIterable<Uint8Array>): Bytes {
  for await (const { buffer, byteOffset, byteLength } of stream) yield Buffer.from(buffer, byteOffset, byteLength)
}
