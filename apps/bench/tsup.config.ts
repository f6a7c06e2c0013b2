import { library } from '../../tsup.base.js'

export default library({ index: 'src/index.ts', probe: 'src/speed/probe.ts' }, { dts: false })
