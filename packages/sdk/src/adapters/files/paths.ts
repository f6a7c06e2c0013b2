import { CairnError } from '@cairn/core'

export const ROOT = '/memories'

const LONGEST_PATH = 1024

/** The model reads only the message, so that says what to do. */
export function refusal(message: string, code: 'INVALID_INPUT' | 'NOT_FOUND' = 'INVALID_INPUT'): CairnError {
  return new CairnError(code, message, 'Give this message to the model as the result of its call.')
}

/** A path in its one spelling. Nothing here touches a disk, but an app may well copy these files to one. */
export function pathOf(given: unknown): string {
  if (typeof given !== 'string') throw refusal(`A path is needed, such as ${ROOT}/notes.md.`)
  if (given.length > LONGEST_PATH) throw refusal(`A path may have at most ${LONGEST_PATH} characters.`)
  const segments = given.normalize('NFC').split('/')
  const path = `/${segments.filter((segment) => segment !== '' && segment !== '.').join('/')}`
  const plain = decoded(given)
  const escapes = plain.split('/').includes('..') || /[\\\p{Cc}\p{Cs}]/u.test(plain)
  if (escapes || !given.startsWith('/') || !isWithin(path, ROOT)) {
    const rule = `It must start with ${ROOT}, and have no "..", backslash or control character.`
    throw refusal(`The path ${JSON.stringify(given)} is not allowed. ${rule}`)
  }
  return path
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(`${folder}/`)
}

/** With escapes of ASCII undone, however often they were applied, and look-alike dots and slashes made plain. */
function decoded(path: string): string {
  const once = path.normalize('NFKC').replace(/%([0-7][\da-f])/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
  return once === path ? path : decoded(once)
}
