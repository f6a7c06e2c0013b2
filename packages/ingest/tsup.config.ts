import { library } from '../../tsup.base.js'

export default library({ index: 'src/index.ts', text: 'src/text.ts', transcript: 'src/transcript.ts' })
