import { finder } from '../secrets/secret.js'

const ADDRESS =
  /(?<![\w.%+-]|\p{sc=Latin})[\w\p{sc=Latin}][\w\p{sc=Latin}.%+'-]{0,63}@(?:[\p{L}\d][\p{L}\d-]{0,62}\.){1,8}[a-z]{2,24}(?![\w@])/giu

/** Files, units and hosts that are written like addresses: icon@2x.png, getty@tty1.service, pi@raspberry.local. */
const NO_DOMAIN =
  /\.(?:png|jpe?g|gif|svg|webp|avif|[cm]?[jt]sx?|css|json|tgz|patch|html|service|socket|timer|target|slice|local|localdomain|lan)$|@v?\d+\.\d+\./i
const NO_PERSON = /^(?:git|no-?reply|do-?not-?reply|mailer-daemon)@/i
/** The user in a URL, or in a login. */
const BEFORE_A_LOGIN = /(?::\/\/(?:[^\s/@]*:)?|\b(?:ssh|sftp|mosh)(?: +-\S+(?: +[^\s-]\S*)?)* +)$/

export const findEmails = finder(ADDRESS, (address, { index, input }) => {
  const isRemotePath = /^:[~/]/.test(input.slice(index + address.length, index + address.length + 2))
  const isLogin = isRemotePath || BEFORE_A_LOGIN.test(input.slice(Math.max(0, index - 64), index))
  return !isLogin && !NO_DOMAIN.test(address) && !NO_PERSON.test(address) && 'email'
})
