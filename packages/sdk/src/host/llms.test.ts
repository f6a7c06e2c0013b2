import { expect, onTestFinished, test, vi } from 'vitest'
import { llmOf } from '../llm-choice.js'
import { Llms } from './llms.js'

test("jobs get a caller's adapter while it stays, and a provider's model for an hour after", () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const llms = new Llms()
  const leaveApp = llms.offer('app', llmOf({ id: 'own', chat: vi.fn() }))
  llms.offer('command', llmOf('ollama:m'))()
  const buses = [llms.bus]

  leaveApp()
  buses.push(llms.bus)
  vi.advanceTimersByTime(3_600_000)

  expect([...buses, llms.bus]).toEqual(['app', 'command', undefined])
})
