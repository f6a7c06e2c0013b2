import {
  type Instruction,
  isEvidence,
  isInstruction,
  isWithin,
  lineageOf,
  type Memory,
  type Requester,
  VAULT_PATH,
} from '@cairn/core/internal'

const MOST_INSTRUCTIONS = 1000
const WIKILINK = /^\[\[([^|#\]]+)/

/** The instructions that a read in `scope` may serve with some memories, oldest first. */
export async function approvedFor(bus: Requester, scope: string, memories: Memory[]): Promise<Memory[]> {
  if (memories.every(isEvidence)) return []
  const query = { scope, filter: { kind: 'instruction' }, only: 'claims', limit: MOST_INSTRUCTIONS } as const
  const found = await bus.request('store.latest', query)
  // However else one came to be active, no person has read it.
  return found.filter((memory) => isInstruction(memory) && memory.trust === 'reviewed').reverse()
}

/** Those of the `approved` that are attached to any of some memories, and with `pins` those that are pinned. */
export function attachedTo(memories: Memory[], approved: Memory[], { pins = false } = {}): Instruction[] {
  const claims = memories.filter((memory) => !isEvidence(memory) && !isInstruction(memory))
  return approved.flatMap((instruction) => {
    const { id, scope, text, pinned } = instruction
    if (pins && pinned) return { id, text, appliesTo: [] }
    const tests = targetsOf(instruction).map(testFor)
    const attached = claims.filter((claim) => isWithin(claim.scope, scope) && tests.some((test) => test(claim)))
    return attached.length > 0 ? { id, text, appliesTo: attached.map((claim) => claim.id) } : []
  })
}

/** What it names, or else the folder that its own file is in. */
function targetsOf(instruction: Memory): string[] {
  const named = instruction.metadata?.appliesTo
  if (named !== undefined && named !== null) return [named].flat().filter((target) => typeof target === 'string')
  const path = pathOf(instruction)
  return path ? [path.slice(0, path.lastIndexOf('/') + 1)] : []
}

/** A target is a `[[wikilink]]`, an id, or a folder. */
function testFor(target: string): (memory: Memory) => boolean {
  const name = WIKILINK.exec(target)?.[1]?.trim()
  if (name) {
    const end = rooted(name)
    return (memory) => pathOf(memory)?.endsWith(end) ?? rooted(memory.title ?? '') === end
  }
  const folder = rooted(`${target}/`)
  return (memory) => [memory.id, lineageOf(memory)].includes(target) || Boolean(pathOf(memory)?.startsWith(folder))
}

function pathOf({ metadata }: Memory): string | undefined {
  const path = metadata?.[VAULT_PATH]
  return typeof path === 'string' ? rooted(path) : undefined
}

/** One spelling for a path: from the root, in lower case, with no extension. */
function rooted(path: string): string {
  return `/${path}`
    .normalize('NFC')
    .toLowerCase()
    .replace(/\/+/g, '/')
    .replace(/\.(?:md|markdown)$/, '')
}
