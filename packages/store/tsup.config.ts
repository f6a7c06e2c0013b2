import { library } from '../../tsup.base.js'

// The template is made first, and must stay.
export default library({ index: 'src/index.ts', internal: 'src/internal.ts' }, { clean: ['!template.tgz'] })
