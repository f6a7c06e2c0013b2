/** The items of a line. A comma in braces, as in `*.{ts,js}`, parts nothing. */
export function commaParted(line: string): string[] {
  return (line.match(/(?:\{[^{}]*\}|[^,])+/g) ?? []).flatMap((item) => item.trim() || [])
}
