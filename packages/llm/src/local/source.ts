import type { ModelFiles } from '../worker/protocol.js'
import type { ModelSpec } from './catalog.js'
import { type DownloadOptions, downloadModel } from './download.js'
import { folderChanged } from './errors.js'
import { type FolderModel, readFolder } from './folder.js'

/** Where a model comes from. Its id never changes, and `files` gives only the model that the id names. */
export interface ModelSource {
  id(): string
  files(): Promise<ModelFiles>
}

export function hubSource(spec: ModelSpec, options: DownloadOptions): ModelSource {
  return { id: () => idOf(spec, spec.files.onnx.sha256), files: () => downloadModel(spec, options) }
}

export function folderSource(spec: ModelSpec, folder: string): ModelSource {
  let model: FolderModel | undefined
  let announced: string | undefined

  function id(): string {
    if (announced) return announced
    try {
      model = readFolder(spec, folder)
    } catch {
      // The first use reports this. Until then the folder is taken for the usual model, so that a volume that is
      // not mounted yet does not look like a change of model.
    }
    announced = idOf(spec, model?.sha256 ?? spec.files.onnx.sha256)
    return announced
  }

  async function files(): Promise<ModelFiles> {
    const expected = id()
    model = readFolder(spec, folder, model)
    if (idOf(spec, model.sha256) !== expected) throw folderChanged(folder)
    return model.files
  }

  return { id, files }
}

/** Named by content: a copy of the download has the download's id wherever it lies, and no other model has. */
function idOf(spec: ModelSpec, sha256: string): string {
  return `${sha256 === spec.files.onnx.sha256 ? spec.repository : 'local'}@${sha256.slice(0, 12)}`
}
