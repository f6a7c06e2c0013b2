import { differences, isProperty, PATH, type Prints } from './fields.js'

/** Both sides as they were when they last agreed. They differ where Cairn redacted, or a file's name had to. */
export interface Base {
  /** The version of the memory. */
  id: string
  file: Prints
  memory: Prints
}

/** The fields that go each way. Those that `clash` changed on both sides, and are pushed too. */
export interface Merge {
  push: string[]
  pull: string[]
  clash: string[]
}

/**
 * A three-way merge, field by field. With no base, each side gets the fields that only the other has. `seen` are the
 * memory's versions since the base: a file that says what one of them said is only behind.
 */
export function merge(file: Prints, memory: Prints, base?: Base, seen: Prints[] = []): Merge {
  const result: Merge = { push: [], pull: [], clash: [] }
  // A writer who replaced all of the metadata, the path included, did not mean to take a user's keys out of a file.
  const wiped = base?.memory.has(PATH) && !memory.has(PATH)

  for (const name of differences(file, memory)) {
    const fileChanged = file.get(name) !== base?.file.get(name)
    const memoryChanged = memory.get(name) !== base?.memory.get(name)
    if (!fileChanged && !memoryChanged) continue
    if (name === PATH && !base && !memory.has(PATH)) continue

    const isBehind = seen.some((version) => version.get(name) === file.get(name))
    if (!memoryChanged || (wiped && !memory.has(name) && name !== 'pinned' && name !== 'kind')) result.push.push(name)
    else if (isBehind || (!fileChanged && isStored(name, base))) result.pull.push(name)
    else {
      result.push.push(name)
      if (name !== PATH) result.clash.push(name)
    }
  }
  return result
}

/** Whether Cairn took a file's value as it was. If not, the file is its only copy, and is never written over. */
export function isStored(name: string, base?: Base): boolean {
  return name === PATH || isProperty(name) || base?.file.get(name) === base?.memory.get(name)
}

/** The fields of `under`, but for those named, which are as they are in `over`. */
export function overlaid<Value>(
  under: Map<string, Value>,
  over: Map<string, Value>,
  names: string[],
): Map<string, Value> {
  const isNamed = ([name]: [string, Value]): boolean => names.includes(name)
  return new Map([...[...under].filter((field) => !isNamed(field)), ...[...over].filter(isNamed)])
}
