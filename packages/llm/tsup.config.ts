import { library } from '../../tsup.base.js'

export default library({
  index: 'src/index.ts',
  internal: 'src/internal.ts',
  progress: 'src/progress.ts',
  providers: 'src/providers.ts',
  testing: 'src/testing.ts',
  'model-worker': 'src/model-worker.ts',
})
