import { createHash } from 'node:crypto'
import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { ModelFiles } from '../worker/protocol.js'
import type { ModelSpec } from './catalog.js'
import { folderUnusable } from './errors.js'

export interface FolderModel {
  files: ModelFiles
  /** The SHA-256 of the weights. */
  sha256: string
  /** Changes when the weights are rewritten, and is cheap to take. */
  stamp: string
}

/**
 * Finds the model in a folder that the user names: laid out as on the hub, or flat. It is synchronous because a
 * model's `id` is. Weights that have not changed since `known` are not hashed again.
 */
export function readFolder(spec: ModelSpec, folder: string, known?: FolderModel): FolderModel {
  function find(...names: string[]): string {
    const found = names.map((name) => join(folder, name)).find(existsSync)
    if (!found) throw new Error(existsSync(folder) ? `it has no ${names[0]}` : 'it does not exist')
    return found
  }

  try {
    const names = [spec.files.onnx.path, 'onnx/model_quantized.onnx', 'onnx/model.onnx']
    const files = {
      onnx: find(...names.flatMap((name) => [name, basename(name)])),
      tokenizer: find(spec.files.tokenizer.path),
      tokenizerConfig: find(spec.files.tokenizerConfig.path),
    }
    if (isLfsPointer(files.onnx))
      throw new Error(`${basename(files.onnx)} is only a Git LFS pointer (run git lfs pull)`)
    // A large model keeps its weights beside its graph.
    const weights = [files.onnx, `${files.onnx}_data`, `${files.onnx}.data`].filter(existsSync)
    const stamp = weights.map((path) => `${path}:${statSync(path).ctimeMs}`).join()
    return { files, stamp, sha256: known?.stamp === stamp ? known.sha256 : sha256Of(weights) }
  } catch (cause) {
    throw folderUnusable(spec, folder, cause)
  }
}

function isLfsPointer(path: string): boolean {
  for (const chunk of chunksOf(path)) return chunk.toString('latin1', 0, 64).includes('git-lfs')
  return false
}

function sha256Of(paths: string[]): string {
  const hash = createHash('sha256')
  for (const path of paths) for (const chunk of chunksOf(path)) hash.update(chunk)
  return hash.digest('hex')
}

function* chunksOf(path: string): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(256 * 1024)
  const file = openSync(path, 'r')
  try {
    for (let size = readSync(file, buffer); size > 0; size = readSync(file, buffer)) yield buffer.subarray(0, size)
  } finally {
    closeSync(file)
  }
}
