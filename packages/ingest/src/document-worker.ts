import { parentPort } from 'node:worker_threads'
import { CairnError, type Limits } from '@cairn/core'
import type { Content } from './documents/extract/extract.js'
import { split } from './documents/split.js'

parentPort?.on('message', async ({ content, limits }: { content: Content; limits: Limits }) => {
  try {
    const done = await split(content, limits)
    parentPort?.postMessage(
      { done },
      done.parts.map(({ buffer }) => buffer),
    )
  } catch (error) {
    parentPort?.postMessage({ error: CairnError.from(error).toJSON() })
  }
})
