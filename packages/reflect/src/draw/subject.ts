import { type Memory, roleOfSpeaker } from '@cairn/core/internal'

const THE_USER = 'the user'

/** Who "I" is in a turn. Those who share a scope may all speak as `user`, and then their credentials tell them apart. */
export function speakerOf({ speaker, author }: Pick<Memory, 'speaker' | 'author'>): string | undefined {
  if (speaker === undefined || roleOfSpeaker(speaker) !== 'user') return speaker
  return /^user:(.+)/.exec(author)?.[1] ?? THE_USER
}
