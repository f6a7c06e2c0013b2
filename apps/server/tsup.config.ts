import { library } from '../../tsup.base.js'

export default library({ cairn: 'src/cairn.ts' }, { dts: false })
