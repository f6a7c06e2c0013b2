import { library } from '../../tsup.base.js'

export default library({
  index: 'src/index.ts',
  client: 'src/client.ts',
  exchange: 'src/exchange.ts',
  'sign-in-link': 'src/sign-in-link.ts',
  ai: 'src/adapters/ai.ts',
  anthropic: 'src/adapters/anthropic.ts',
  openai: 'src/adapters/openai.ts',
  plugins: 'src/plugins.ts',
  testing: 'src/testing.ts',
  'owner-process': 'src/owner-process.ts',
})
