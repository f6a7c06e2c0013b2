import { library } from '../../tsup.base.js'

export default library({ index: 'src/index.ts', client: 'src/client.ts', 'owner-process': 'src/owner-process.ts' })
