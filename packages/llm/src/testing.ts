export { type RecordedModelOptions, recordedModel } from './chat/recorded-model.js'
export { type ScriptedModel, scriptedModel } from './chat/scripted-model.js'
export { type HashingEmbedderOptions, hashingEmbedder } from './hashing-embedder.js'
export { modelAvailable } from './model-available.js'
