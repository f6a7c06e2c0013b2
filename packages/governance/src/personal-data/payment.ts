import { type Finder, finder } from '../secrets/secret.js'
import { passesAba, passesLuhn, passesMod97 } from './checksums.js'

/** Whole, or in the groups that cards are printed in. Not part of a longer number, a decimal, a path or an id. */
const CARD =
  /(?<![A-Za-z\d_/]|[\w][.-])(?:\d{4}([\p{Zs}-]?)\d{4}\1\d{4}\1\d{4}|\d{4}([\p{Zs}-]?)\d{6}\2\d{4,5})(?![A-Za-z\d_]|[.-]\w)/gu
/** The first digits and the length of Visa, Mastercard and Mir, American Express, Diners, JCB, Discover and UnionPay. */
const ISSUED = /^(?:4\d{15}|(?:5[0-8]|2[2-7])\d{14}|3[47]\d{13}|3(?:0[0-5]|[689]\d)\d{11}|35\d{14}|6[02457]\d{14})$/

export const findCards = finder(CARD, (number) => {
  const digits = number.replace(/\D/g, '')
  return ISSUED.test(digits) && passesLuhn(digits) && 'card'
})

/** The countries whose IBANs have each length. */
const IBAN_COUNTRIES = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
}

const IBAN_SHAPES = Object.entries(IBAN_COUNTRIES).map(
  ([length, countries]) =>
    String.raw`(?:${countries.replaceAll(' ', '|')})\d\d(?:[\p{Zs}-]?[A-Z\d]){${Number(length) - 4}}`,
)
const IBAN = new RegExp(String.raw`(?<![\w+/])(?:${IBAN_SHAPES.join('|')})(?![\w+])`, 'giu')

const findIbans = finder(IBAN, (iban) => passesMod97(iban.replace(/[^a-z\d]/gi, '')) && 'bank')

// Domestic numbers have no shape of their own, so they count only after words that say what they are.
const IS = String.raw`(?:[ _-]?(?:number|num|no\.?|#))?["']?(?: is)?[\s:=#"']{0,6}`
const findRoutingNumbers = finder(
  new RegExp(String.raw`\b(?:routing|aba)${IS}(?<secret>\d{9})(?!\w)`, 'gi'),
  (number) => passesAba(number) && 'bank',
)
const ACCOUNT = String.raw`(?:bank|checking|savings)[ _-]?account|(?:account|acct)(?=[ _-]?(?:number|num|no\b|#))|sort[ _-]?code`
const findAccounts = finder(
  new RegExp(String.raw`\b(?:${ACCOUNT})${IS}(?<secret>\d(?:[ -]?\d){5,16})(?!\w)`, 'gi'),
  () => 'bank',
)

export const findBankNumbers: Finder = (text) =>
  [findIbans, findRoutingNumbers, findAccounts].flatMap((find) => find(text))
