const SUBTREE = '/**'

/** What a read names: one scope, or with `/**` that scope and all below it. */
export interface ScopeSelector {
  path: string
  subtree: boolean
}

export function parseSelector(selector: string): ScopeSelector {
  const subtree = selector.endsWith(SUBTREE)
  return { path: subtree ? selector.slice(0, -SUBTREE.length) : selector, subtree }
}

export function tenantOf(scope: string): string {
  return scope.split('/', 1)[0] ?? scope
}

/** The scope's ancestors from the tenant down, then the scope itself. */
export function ancestryOf(scope: string): string[] {
  const segments = scope.split('/')
  return segments.map((_, index) => segments.slice(0, index + 1).join('/'))
}

export function isWithin(scope: string, root: string): boolean {
  return scope === root || scope.startsWith(`${root}/`)
}

export function isSelected(scope: string, selector: string): boolean {
  const { path, subtree } = parseSelector(selector)
  return subtree ? isWithin(scope, path) : scope === path
}

/** Says what is wrong with a scope's path, if anything is. */
export function scopeProblem(path: string): string | undefined {
  if (path === '') return 'is empty'
  for (const segment of path.split('/')) {
    if (segment === '') return 'has an empty segment'
    if (segment === '.' || segment === '..') return `has the segment "${segment}"`
    if (segment.includes('*')) return 'has a "*", which only a read may have, as a final "/**"'
    if (/[\s\\\p{Cc}\p{Cf}]/u.test(segment)) return 'has a space, a backslash or an invisible character'
  }
  return undefined
}
