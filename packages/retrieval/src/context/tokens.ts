export type CountTokens = (text: string) => number

/** Stored text that spells a control token is ordinary text. */
const AS_TEXT = { disallowedSpecial: new Set<string>() }

/** Counts in o200k_base. Its tables take time and memory, so they are loaded by the first `context`. */
export async function loadTokenCounter(): Promise<CountTokens> {
  const { countTokens } = await import('gpt-tokenizer/encoding/o200k_base')
  return (text) => countTokens(text, AS_TEXT)
}
