import type { Output } from '@cairn/core'
import type { View } from '../terminal/show.js'
import { count } from './layout.js'

export const encryption: View<Output<'encryption'>> = ({ encrypted, masterKeys, tenants, unfinished }) => {
  if (!encrypted) return 'The database is not encrypted. With a master key, `cairn encrypt` does that.'
  const [newest, ...earlier] = masterKeys
  const lines = [
    `The database is encrypted: ${count(tenants, 'tenant')}, under the master key ${newest}.`,
    earlier.length > 0 && `It still needs the earlier master key ${earlier.join(' and ')}.`,
    unfinished > 0 && `The work is unfinished for ${count(unfinished, 'tenant')}. \`cairn encrypt\` finishes it.`,
  ]
  return lines.filter(Boolean).join('\n')
}

export const rekeyed: View<Output<'rekey'>> = (outcome, page) => {
  const rewritten = outcome.rewritten > 0 ? `Rewrote ${count(outcome.rewritten, 'row')}. ` : ''
  page.note('Earlier backups and exports are as they were: in the clear, or under the key of their day.')
  return rewritten + encryption(outcome, page)
}
