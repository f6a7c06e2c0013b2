/** The nodes from the root down to `leaf`. A parent that is missing, or met again, ends the climb. */
export function pathTo<Node>(leaf: Node | undefined, parentOf: (node: Node) => Node | undefined): Node[] {
  const path = new Set<Node>()
  for (let node = leaf; node !== undefined && !path.has(node); node = parentOf(node)) path.add(node)
  return [...path].reverse()
}
