export { type HashingEmbedderOptions, hashingEmbedder } from './hashing-embedder.js'
export { modelAvailable } from './model-available.js'
