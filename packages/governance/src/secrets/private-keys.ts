import { finder } from './secret.js'

const LABEL = '[A-Z\\d ]{0,24}PRIVATE KEY(?: BLOCK)?'
/** It stops at the next row of dashes, so no stretch of text is read for two headers. */
const WHOLE = `(?:(?!-----)[^]){0,32768}-----END ${LABEL}-----`
/** Lines of base64, also as a JSON string or a quoted reply holds them. */
const LINES = `(?:(?:[\\s>]|\\\\[nr]){1,32}[A-Za-z\\d+/=]{16,}){1,512}`

const PEM = new RegExp(`-----BEGIN ${LABEL}-----(?:${WHOLE}|${LINES})`, 'g')
const PUTTY = new RegExp(`Private-Lines: \\d{1,3}(?<secret>${LINES})`, 'g')

/** A PEM, OpenSSH or PGP block, whole or cut short. A sentence that only names the two marker lines holds no key. */
export const findPemKeys = finder(
  PEM,
  (block) => /[A-Za-z\d+/]{16}|^[^\n]*\n\S{4,}\s+-----END/.test(block) && 'private-key',
)

export const findPuttyKeys = finder(PUTTY, () => 'private-key')
