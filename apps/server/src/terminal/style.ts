export type Style = Record<'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan', (text: string) => string>

/** Colours for a stream: none in a pipe or under NO_COLOR, unless FORCE_COLOR asks for them. */
export function styleFor(stream: { isTTY?: boolean }, env = process.env): Style {
  const forced = env.FORCE_COLOR ? !['0', 'false'].includes(env.FORCE_COLOR) : undefined
  const coloured = !env.NO_COLOR && (forced ?? (stream.isTTY && env.TERM !== 'dumb'))
  const code = (on: number, off: number) => (text: string) => (coloured ? `\x1b[${on}m${text}\x1b[${off}m` : text)
  return {
    bold: code(1, 22),
    dim: code(2, 22),
    red: code(31, 39),
    green: code(32, 39),
    yellow: code(33, 39),
    cyan: code(36, 39),
  }
}
