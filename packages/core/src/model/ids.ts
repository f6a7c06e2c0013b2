// Ids are cited in prompts, where a UUID costs over twice the tokens. Consonants spell no words.
const ALPHABET = 'bcdfghjklmnpqrstvwxz'
const LENGTH = 19
const UNBIASED_BELOW = 256 - (256 % ALPHABET.length)

/** A globally unique, opaque id with 82 random bits. */
export function newId(): string {
  let id = ''
  while (id.length < LENGTH) {
    for (const byte of crypto.getRandomValues(new Uint8Array(LENGTH + 5))) {
      if (byte < UNBIASED_BELOW && id.length < LENGTH) id += ALPHABET[byte % ALPHABET.length]
    }
  }
  return id
}

/** The id that every side makes from the same hash. */
export function idFrom(hash: Uint8Array): string {
  return Array.from(hash.subarray(0, LENGTH), (byte) => ALPHABET[byte % ALPHABET.length]).join('')
}

export function isId(value: string): boolean {
  return value.length === LENGTH && [...value].every((letter) => ALPHABET.includes(letter))
}
