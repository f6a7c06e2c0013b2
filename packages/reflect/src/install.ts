import type { Bus } from '@cairn/core'
import { contradictions, resolve } from './contradictions.js'
import { drawInBackground } from './draw/job.js'
import { reflect } from './draw/reflect.js'
import { readChange } from './read-change.js'

/** Handles `reflect`, `contradictions` and `resolve`, and the job that reflects on a conversation once it is quiet. */
export function installReflection(bus: Bus): void {
  bus.handle('reflect', (input, call) => reflect(bus, call, input))
  bus.handle('reflect.draw', (input, call) => drawInBackground(bus, call, input))
  bus.handle('reflect.readChange', (claim, call) => readChange(call, claim))
  bus.handle('contradictions', (input, call) => contradictions(call, input))
  bus.handle('resolve', (input, call) => resolve(call, input))
}
