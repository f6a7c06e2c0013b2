export {
  hashingEmbedder,
  type RecordedModelOptions,
  recordedModel,
  type ScriptedModel,
  scriptedModel,
} from '@cairn/llm/testing'
