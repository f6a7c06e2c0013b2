import { CairnError } from '@cairn/core'

export function closed(): CairnError {
  return new CairnError('CLOSED', 'The model has been closed.', 'Create a new one.')
}
