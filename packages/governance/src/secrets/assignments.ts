import { finder, isPlaceholder, looksGenerated } from './secret.js'

const PASSWORD_NAME = 'pass(?:word|wd|phrase)|_pass|_pwd'
const KEY_NAME =
  '(?:api|access|secret|private|account|auth|signing|encryption|master)[ _-]?key|secret|token(?<!(?:page|next|continuation|sync)[_-]?token)'
const NAME = `(?:(?<password>${PASSWORD_NAME})|${KEY_NAME})`

/** `NAME=value`, `name: value` or `"name": "value"`, with the quotes escaped or not. */
const ASSIGNMENT = new RegExp(
  `${NAME}\\\\?["']? {0,8}(?:=>|:=|[:=])[ \\t]{0,8}(?<quote>\\\\?["'\`])?` +
    `(?<secret>(?<=["'\`])[^\\s"'\`\\\\]{6,}(?=\\\\?["'\`])|(?<!["'\`])[^\\s"'\`\\\\,;&()<>[\\]{}]{5,}[^\\s"'\`\\\\,;&()<>[\\]{}.:])`,
  'gi',
)
const FIELD = new RegExp(`${NAME}$`, 'i')

/** An environment variable, a flag, or a parameter of a URL or a connection string: whatever follows is the password. */
const SETTING =
  /(?:PASS(?:WORD|WD|PHRASE)|_PASS|_PWD|(?:[?&;]|--)[Pp](?:assword|wd))=(?<secret>(?:(?![;&][\w ]{1,32}=|;(?:["'\s]|$))[^\s"'`\\]){4,1024})/g

/** Such as `process.env.S3_KEY` or `os.getenv(`. */
const CODE = /^[a-z_]{1,16}(?:\??\.[A-Za-z_]\w{0,31}){1,8}(?:[([]|[,;)]?$)/

export const findPasswordSettings = finder(SETTING, (value) => !CODE.test(value) && kindOf(value, 'password', true))

/** A secret with no format of its own, known by the name that it is given. */
export const findAssignments = finder(ASSIGNMENT, (value, { groups, input, index, 0: whole }) => {
  const quoted = groups?.quote !== undefined
  const isCode = !quoted && (/[([]/.test(input.charAt(index + whole.length)) || CODE.test(value))
  return !isCode && kindOf(value, groups?.password, quoted)
})

/** The kind of secret that a field of an object holds, if its name and its value both say that it is one. */
export function kindOfField(name: string, value: string): string | false {
  const match = FIELD.exec(name)
  return match !== null && /^\S{6,}$/.test(value) && kindOf(value, match.groups?.password, true)
}

/** `literal` says that the value is surely data, and not the next word of a sentence or the name of a type. */
function kindOf(value: string, passwordName: string | undefined, literal: boolean): string | false {
  if (isPlaceholder(value) || /^(?:~?\/[a-z]+\/|\.{1,2}\/|https?:\/\/)/.test(value)) return false
  if (!passwordName) return value.length >= 16 && looksGenerated(value) && 'secret'
  if (/^(?:password|string|required|optional|hidden|redacted)$/i.test(value)) return false
  return (literal || (/^[!-~]+$/.test(value) && /\d/.test(value) && /[A-Za-z]/.test(value))) && 'password'
}
