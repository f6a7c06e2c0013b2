import { library } from '../../tsup.base.js'

export default library({
  index: 'src/index.ts',
  internal: 'src/internal.ts',
  errors: 'src/errors.ts',
  kinds: 'src/kinds.ts',
  place: 'src/place.ts',
  private: 'src/private.ts',
})
