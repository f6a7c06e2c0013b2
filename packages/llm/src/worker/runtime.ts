import { createRequire } from 'node:module'
import type { ModelSetup } from './protocol.js'
import type { Sequence } from './tokenizer.js'

/** The first output of a model. */
export interface Output {
  data: Float32Array
  dims: readonly number[]
}

/** The part of onnxruntime-node that we use. The pinned release ships without type declarations. */
export interface Runtime {
  Tensor: new (type: 'int64', data: BigInt64Array, dims: number[]) => object
  InferenceSession: {
    create(
      path: string,
      options: object,
    ): Promise<{
      inputNames: string[]
      outputNames: string[]
      run(feeds: Record<string, object>): Promise<Record<string, Output>>
    }>
  }
}

export function loadRuntime(): Runtime {
  // Required rather than imported, so that no bundler follows it into native code.
  return createRequire(import.meta.url)('onnxruntime-node')
}

/**
 * Opens a model that runs one sequence at a time. A quantised model scales its numbers over the whole batch, so in
 * company a text would get a different vector each time; and on a CPU a batch is no faster.
 */
export async function openSession(runtime: Runtime, setup: ModelSetup): Promise<(input: Sequence) => Promise<Output>> {
  const session = await runtime.InferenceSession.create(setup.onnx, {
    intraOpNumThreads: setup.threads,
    interOpNumThreads: 1,
    // A memory pattern would be kept for each input length. The arena never shrinks either, but one window bounds it.
    enableMemPattern: false,
    enableCpuMemArena: true,
    logSeverityLevel: 3,
  })
  const tensor = (values: number[]) =>
    new runtime.Tensor('int64', BigInt64Array.from(values, BigInt), [1, values.length])

  return async ({ ids, segments }) => {
    const inputs = { input_ids: ids, attention_mask: ids.map(() => 1), token_type_ids: segments }
    const feeds = Object.entries(inputs)
      .filter(([name]) => session.inputNames.includes(name))
      .map(([name, values]) => [name, tensor(values)])
    const output = (await session.run(Object.fromEntries(feeds)))[session.outputNames[0] ?? '']
    if (!output) throw new Error('the model has no output')
    return output
  }
}
