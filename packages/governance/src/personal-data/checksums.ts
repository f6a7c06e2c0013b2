const digitsOf = (text: string): number[] => [...text].map(Number)

/** The check digit of a payment card. */
export function passesLuhn(digits: string): boolean {
  const weighted = digitsOf(digits)
    .reverse()
    .map((digit, place) => (place % 2 === 0 ? digit : digit * 2 - (digit > 4 ? 9 : 0)))
  return weighted.reduce((sum, each) => sum + each, 0) % 10 === 0
}

/** ISO 7064 mod 97-10, over an IBAN with its first four characters moved to the end. */
export function passesMod97(iban: string): boolean {
  const digits = [...(iban.slice(4) + iban.slice(0, 4))].map((character) => Number.parseInt(character, 36))
  return BigInt(digits.join('')) % 97n === 1n
}

/** The check digit of a US routing number. */
export function passesAba(digits: string): boolean {
  const weights = [3, 7, 1]
  return digitsOf(digits).reduce((sum, digit, place) => sum + digit * (weights[place % 3] ?? 0), 0) % 10 === 0
}
