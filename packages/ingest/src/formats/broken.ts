import { CairnError } from '@cairn/core'

/** For a value that is not what the rest of its file is made of: "a ChatGPT conversation". */
export function notA(what: string): CairnError {
  const hint = 'A file holds one format. Export it again, or move the value to a file of its own.'
  return new CairnError('INVALID_INPUT', `The value is not ${what}.`, hint)
}
