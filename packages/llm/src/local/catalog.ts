import type { ModelFiles } from '../worker/protocol.js'

export interface PinnedFile {
  /** Its place in the model's repository. */
  path: string
  bytes: number
  sha256: string
}

/** A model that Cairn can fetch by itself. */
export interface ModelSpec {
  /** Its name on the Hugging Face hub. */
  repository: string
  files: Record<keyof ModelFiles, PinnedFile>
  /** The most tokens in one run: the length that the model was trained for. */
  window: number
  /** The environment variable that names a folder to read in place of the download. */
  folderVariable: string
}

export const EMBEDDING_MODEL: ModelSpec = {
  repository: 'Xenova/all-MiniLM-L6-v2',
  window: 256,
  folderVariable: 'CAIRN_MODEL_DIR',
  files: {
    tokenizerConfig: {
      path: 'tokenizer_config.json',
      bytes: 366,
      sha256: '9261e7d79b44c8195c1cada2b453e55b00aeb81e907a6664974b4d7776172ab3',
    },
    tokenizer: {
      path: 'tokenizer.json',
      bytes: 711_661,
      sha256: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
    },
    onnx: {
      path: 'onnx/model_quantized.onnx',
      bytes: 22_972_370,
      sha256: 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1',
    },
  },
}

export const RERANKING_MODEL: ModelSpec = {
  repository: 'cross-encoder/ms-marco-MiniLM-L6-v2',
  window: 512,
  folderVariable: 'CAIRN_RERANKER_DIR',
  files: {
    tokenizerConfig: {
      path: 'tokenizer_config.json',
      bytes: 1330,
      sha256: 'a5c2e5a7b1a29a0702cd28c08a399b5ecc110c263009d17f7e3b415f25905fd8',
    },
    tokenizer: {
      path: 'tokenizer.json',
      bytes: 711_396,
      sha256: 'd241a60d5e8f04cc1b2b3e9ef7a4921b27bf526d9f6050ab90f9267a1f9e5c66',
    },
    onnx: {
      // Named for the CPUs that its weights were rounded to suit. It holds only portable operators.
      path: 'onnx/model_quint8_avx2.onnx',
      bytes: 23_200_716,
      sha256: 'c80a8b34256ea453093d612e3ac48d3d965a0c0a48c7906709af8b8e28461bf9',
    },
  },
}
