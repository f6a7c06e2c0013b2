import type { Options } from 'tsup'

/** `tsc` checks the types. Writing them out takes half as long without. */
export const UNCHECKED = { noCheck: true }

/** How each workspace package is built. Its siblings stay imports, found as any user would find them. */
export function library(entry: Record<string, string>, options: Options = {}): Options {
  return {
    entry,
    format: 'esm',
    target: 'node20',
    clean: true,
    removeNodeProtocol: false,
    // tsup would take an optional dependency in.
    external: [/^@electric-sql\//],
    dts: { compilerOptions: { ...UNCHECKED, paths: {} } },
    ...options,
  }
}
