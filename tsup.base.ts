import type { Options } from 'tsup'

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
    dts: { compilerOptions: { paths: {} } },
    ...options,
  }
}
