import { CairnError } from '@cairn/core'
import { reasonOf } from '../reason.js'
import type { ModelSpec } from './catalog.js'

export function downloadFailed(spec: ModelSpec, cause: unknown): CairnError {
  const message = `The model ${spec.repository} could not be downloaded: ${reasonOf(cause)}.`
  const hint = `Check the network, HTTPS_PROXY and HF_ENDPOINT, or set ${spec.folderVariable} to a folder that holds the model.`
  return new CairnError('MODEL_UNAVAILABLE', message, hint, { cause })
}

export function cacheUnwritable(spec: ModelSpec, cause: unknown): CairnError {
  const message = `The model ${spec.repository} could not be saved: ${reasonOf(cause)}.`
  const hint = `Set CAIRN_CACHE_DIR to a writable folder with room, or ${spec.folderVariable} to one that holds the model.`
  return new CairnError('MODEL_UNAVAILABLE', message, hint, { cause })
}

export function folderUnusable(spec: ModelSpec, folder: string, cause: unknown): CairnError {
  const paths = Object.values(spec.files).map((file) => file.path)
  const message = `The model folder ${folder} cannot be used: ${reasonOf(cause)}.`
  const hint = `Put ${paths.join(', ')} from ${spec.repository} in it, or name no folder (${spec.folderVariable}) to have them downloaded.`
  return new CairnError('MODEL_UNAVAILABLE', message, hint, { cause })
}

export function folderChanged(folder: string): CairnError {
  const message = `The model in ${folder} changed after Cairn started, and its results would not match the earlier ones.`
  return new CairnError('MODEL_UNAVAILABLE', message, 'Restart Cairn to use the new model.')
}

export function runtimeMissing(reason: string): CairnError {
  const hint =
    'Install optional dependencies (onnxruntime-node) on macOS, Windows or Linux with glibc, or use a hosted model.'
  return new CairnError('MODEL_UNAVAILABLE', `ONNX Runtime could not be loaded: ${reasonOf(reason)}.`, hint)
}

export function modelUnreadable(path: string, reason: string): CairnError {
  const hint = 'Copy the model again. It must be an ONNX file of IR version 9 and opset 20 at most, with its tokenizer.'
  return new CairnError('MODEL_UNAVAILABLE', `The model ${path} could not be loaded: ${reasonOf(reason)}.`, hint)
}

export function modelFailed(path: string, reason: string): CairnError {
  const hint = 'Check that it is the right kind of model: a sentence encoder to embed, a cross-encoder to rerank.'
  return new CairnError('MODEL_FAILED', `The model ${path} failed: ${reasonOf(reason)}.`, hint)
}

export function processEnded(how: string): CairnError {
  const hint = 'The next call starts it again. If this repeats, check that the machine has memory to spare.'
  return new CairnError('MODEL_FAILED', `The model's process ended (${how}).`, hint)
}
