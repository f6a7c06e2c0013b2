import type { Edge } from '@cairn/core/internal'

const WORDS: Record<string, [outward: string, inward: string] | undefined> = {
  source: ['rests on', 'is a source of'],
  related: ['is related to', 'is related to'],
  mentions: ['mentions', 'is mentioned by'],
  subject: ['is about', 'is the subject of'],
  object: ['names', 'is named by'],
  part_of: ['is part of', 'has the part'],
  depends_on: ['depends on', 'is needed by'],
  causes: ['causes', 'is caused by'],
  follows: ['follows', 'is followed by'],
  supports: ['supports', 'is supported by'],
  affects: ['affects', 'is affected by'],
  implements: ['implements', 'is implemented by'],
  supersedes: ['supersedes', 'is superseded by'],
  overtaken: ['is overtaken by', 'overtakes'],
  contradicts: ['contradicts', 'contradicts'],
}

/** These labels say how a link was made, and not what it means. */
const ORIGINS = [undefined, 'declared', 'wikilink']

/** How the memory `id` stands to the other end of a link. */
function relationOf({ from, type, label }: Edge, id: string): string {
  const own = label ?? type
  const [outward, inward] = (ORIGINS.includes(label) && Object.hasOwn(WORDS, type) && WORDS[type]) || [own, `← ${own}`]
  return from === id ? outward : inward
}

/** The links that touch a memory, each with what is at its other end. */
export function linkedTo<Node extends { id: string }>(
  id: string,
  { items, links }: { items: Node[]; links: Edge[] },
): { key: string; relation: string; other: Node }[] {
  return links.flatMap((link) => {
    const other = items.find((item) => item.id === (link.from === id ? link.to : link.to === id && link.from))
    return other ? { key: keyOf(link), relation: relationOf(link, id), other } : []
  })
}

export function keyOf({ from, type, to }: Edge): string {
  return `${from} ${type} ${to}`
}
