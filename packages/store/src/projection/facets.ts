import type { Json, Memory } from '@cairn/core'
import { blind } from '../database/codec.js'

/** A label that filters match on. Like a term it can be blinded, so no filter has to read content. */
export function facet(name: 'tag' | 'speaker' | 'session' | 'metadata', value: string): string {
  return blind(`${name}:${value.normalize('NFC')}`)
}

export function facetsOf({ tags = [], speaker, session, metadata }: Memory): string[] {
  return [
    ...tags.map((tag) => facet('tag', tag)),
    ...(speaker === undefined ? [] : [facet('speaker', speaker)]),
    ...(session === undefined ? [] : [facet('session', session)]),
    ...metadataFacets(metadata),
  ]
}

/** One for each value and its path. A value in an array counts as standing at the array's own path. */
export function metadataFacets(metadata: Record<string, Json> = {}): string[] {
  const found = new Set<string>()
  const visit = (value: Json, path: string[]): void => {
    const isLeaf = typeof value !== 'object' || value === null
    if (path.length > 0) found.add(JSON.stringify([...path, isLeaf ? value : Array.isArray(value) ? [] : {}]))
    if (Array.isArray(value)) for (const item of value) visit(item, path)
    else if (!isLeaf) for (const [key, item] of Object.entries(value)) visit(item, [...path, key])
  }
  visit(metadata, [])
  return [...found].map((leaf) => facet('metadata', leaf))
}
