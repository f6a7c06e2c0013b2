import { join, resolve } from 'node:path'
import type { ModelProgress } from '@cairn/core/internal'
import type { ModelFiles } from '../worker/protocol.js'
import type { ModelSpec, PinnedFile } from './catalog.js'
import { cacheUnwritable, downloadFailed } from './errors.js'
import { fetchFromHub, type HubOptions } from './hub.js'
import { isIntact, savePinned } from './pinned-file.js'

export interface DownloadOptions extends HubOptions {
  cacheDir: string
  onProgress(progress: ModelProgress): void
}

/** A model's files in the cache. Those that are missing or altered are downloaded first. */
export async function downloadModel(spec: ModelSpec, options: DownloadOptions): Promise<ModelFiles> {
  const folder = resolve(options.cacheDir, 'models', spec.repository)
  const pathOf = (file: PinnedFile) => join(folder, file.path)

  const missing: PinnedFile[] = []
  for (const file of Object.values(spec.files)) if (!(await isIntact(pathOf(file), file))) missing.push(file)
  if (missing.length > 0) await download(spec, missing, pathOf, options)

  const { onnx, tokenizer, tokenizerConfig } = spec.files
  return { onnx: pathOf(onnx), tokenizer: pathOf(tokenizer), tokenizerConfig: pathOf(tokenizerConfig) }
}

async function download(
  spec: ModelSpec,
  files: PinnedFile[],
  pathOf: (file: PinnedFile) => string,
  options: DownloadOptions,
): Promise<void> {
  const totalBytes = files.reduce((sum, file) => sum + file.bytes, 0)
  let loadedBytes = 0
  const percent = () => Math.floor((100 * loadedBytes) / totalBytes)

  function report(state: ModelProgress['state']): void {
    try {
      options.onProgress({ model: spec.repository, state, loadedBytes, totalBytes })
    } catch {
      // A broken display is no reason to lose the model.
    }
  }

  async function* counted(file: PinnedFile): AsyncGenerator<Uint8Array> {
    for await (const chunk of fetchFromHub(spec.repository, file.path, options)) {
      yield chunk
      const before = percent()
      loadedBytes += chunk.length
      // Reports may cross to another process, so there is one for each percent rather than each chunk.
      if (percent() > before) report('progress')
    }
  }

  report('started')
  try {
    for (const file of files) await savePinned(pathOf(file), file, counted(file))
  } catch (cause) {
    report('failed')
    options.signal.throwIfAborted()
    throw isDiskError(cause) ? cacheUnwritable(spec, cause) : downloadFailed(spec, cause)
  }
  report('done')
}

/** fetch wraps the network's system errors, so a bare one comes from the disk. */
function isDiskError(error: unknown): boolean {
  return error instanceof Error && 'syscall' in error
}
