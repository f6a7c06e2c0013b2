import { library } from '../../tsup.base.js'

export default library(
  {
    index: 'src/index.ts',
    probe: 'src/speed/probe.ts',
    'bare-hono': 'src/server/bare-hono.ts',
    'vault-probe': 'src/speed/vault-probe.ts',
    'document-probe': 'src/speed/document-probe.ts',
    victim: 'src/faults/victim.ts',
    'backup-probe': 'src/faults/backup-probe.ts',
  },
  { dts: false },
)
