import { library } from '../../tsup.base.js'

export default library({
  index: 'src/index.ts',
  text: 'src/text.ts',
  'document-worker': 'src/document-worker.ts',
  transcript: 'src/transcript.ts',
})
