/** The kinds of claim that make up a wiki: decision records, specs and descriptions of services. */
export const pageKinds = ['adr', 'spec', 'service'] as const

export type PageKind = (typeof pageKinds)[number]

export function isPage({ kind }: { kind: string }): boolean {
  return (pageKinds as readonly string[]).includes(kind)
}
