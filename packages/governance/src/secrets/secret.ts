/** Where a secret stands in a text. */
export interface Secret {
  kind: string
  start: number
  end: number
}

/** Finds the secrets of one family, in time linear in the text's length. */
export type Finder = (text: string) => Secret[]

/**
 * A finder for a global pattern. The secret is the group named `secret`, which must end the match, or else the whole
 * match. `kindOf` names it, or returns nothing for a false alarm.
 */
export function finder(pattern: RegExp, kindOf: (secret: string, match: RegExpExecArray) => string | false): Finder {
  return (text) => {
    const found: Secret[] = []
    pattern.lastIndex = 0
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const secret = match.groups?.secret ?? match[0]
      const end = pattern.lastIndex
      const kind = kindOf(secret, match)
      if (kind) found.push({ kind, start: end - secret.length, end })
    }
    return found
  }
}

/** Tells generated characters from words joined by dashes, dots or underscores. */
export function looksGenerated(value: string): boolean {
  const flips = value.match(/\d(?=[A-Za-z])|[A-Za-z](?=\d)/g)?.length ?? 0
  return flips >= 3 || (/[A-Za-z\d]{16}/.test(value) && /\d/.test(value) && /[A-Za-z]/.test(value))
}

const VARIABLE = /^(?:\$[{(].*|\$[A-Z_][A-Z\d_]*|\$[a-z_]+|%\w+%|%s|%\(.*)$/
const TEMPLATE = /^(?:<.*>|#?\{.*\}|\{\{.*|\[.*\])$/
const STAND_IN = /^(?:[*x.•…]+|your[a-z_-]+)$/i

/** What people write in place of a secret. Our own markers count, so redacting twice changes nothing. */
export function isPlaceholder(value: string): boolean {
  return VARIABLE.test(value) || TEMPLATE.test(value) || STAND_IN.test(value)
}
