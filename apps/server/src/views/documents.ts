import type { Output } from '@cairn/core'
import type { View } from '../terminal/show.js'
import { count } from './layout.js'

export const addDocument: View<Output<'addDocument'>> = ({ id, outcome, added, skipped, retired, warning }, page) => {
  if (warning) page.note(warning)
  if (outcome === 'erased') return 'That document was erased, and stays so. Under another source it is added anew.'
  const counts = [
    `${count(added, 'chunk')} added`,
    skipped > 0 && `${skipped} already there`,
    retired > 0 && `${retired} retired`,
  ]
  return `${page.cyan(id)} ${outcome}: ${counts.filter(Boolean).join('; ')}.`
}

export const captureDocuments: View<Output<'captureDocuments'>> = ({ items }, page) =>
  items.map((item) => addDocument(item, page)).join('\n')
