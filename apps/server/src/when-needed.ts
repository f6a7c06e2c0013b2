import type { Requester } from '@cairn/core'

/** Opens a memory at its first request. One that was away is tried again at the next. */
export function whenNeeded<Memory extends Requester>(
  start: () => Promise<Memory>,
): Requester & { open(): Promise<Memory>; opened(): Promise<Memory | undefined> } {
  let opening: Promise<Memory> | undefined
  const open = (): Promise<Memory> => {
    opening ??= start().catch((error) => {
      opening = undefined
      throw error
    })
    return opening
  }
  return {
    open,
    request: async (...call) => (await open()).request(...call),
    opened: async () => opening?.catch(() => undefined),
  }
}
