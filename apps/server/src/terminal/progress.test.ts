import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Progress } from './progress.js'

beforeEach(() => {
  vi.useFakeTimers()
  vi.stubEnv('TERM', 'xterm')
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

function writtenIn(ms: number, terminal = {}): string[] {
  const written: string[] = []
  const progress = new Progress('Importing a long file name', { write: (text) => written.push(text), ...terminal })
  vi.advanceTimersByTime(ms)
  progress.end()
  vi.advanceTimersByTime(ms)
  return written
}

test('quick work shows nothing', () => {
  expect(writtenIn(300, { isTTY: true })).toEqual([])
})

test('a log gets a plain line every five seconds', () => {
  expect(writtenIn(11_000)).toEqual(['Importing a long file name (5 s)\n', 'Importing a long file name (10 s)\n'])
})

test('a terminal gets one line that fits, and is left clean', () => {
  expect(writtenIn(500, { isTTY: true, columns: 12 })).toEqual(['\r\x1b[2K⠴ Importing', '\r\x1b[2K'])
})
