import { findNodeAtLocation, parseTree } from 'jsonc-parser'
import type { Edit } from '../exchange/transcript.js'

/** Leaves every other byte as it is. Writing the whole again would round large numbers and reorder numeric keys. */
export function editJson(json: string, edits: Edit[]): string {
  const root = edits.length > 0 && parseTree(json)
  if (!root) return json
  const splices = edits.flatMap(({ path, value, insert }) => {
    const node = findNodeAtLocation(root, path)
    if (!node) return []
    const text = JSON.stringify(value)
    return { start: node.offset, end: node.offset + (insert ? 0 : node.length), text: insert ? `${text},` : text }
  })
  let [edited, from] = ['', 0]
  for (const { start, end, text } of splices.sort((a, b) => a.start - b.start)) {
    edited += json.slice(from, start) + text
    from = end
  }
  return edited + json.slice(from)
}
