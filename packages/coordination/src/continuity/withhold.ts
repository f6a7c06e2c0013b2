import type { Memory, Requester } from '@cairn/core/internal'
import { unless } from '../records.js'

/**
 * Work in hand passes no gate, and yet leads every briefing. So a line that the gate would hold in any scope gives way
 * to a mark. The item stays, since a reminder that was wrongly suspected must still come up.
 */
export function withoutSuspect(bus: Requester, items: Memory[]): Promise<Memory[]> {
  return Promise.all(items.map((item) => screened(bus, item)))
}

async function screened(bus: Requester, item: Memory): Promise<Memory> {
  const marksFor = async (values: unknown[]): Promise<(string | undefined)[]> => {
    const found = await bus.request('governance.suspect', { values }).catch(unless('NO_HANDLER'))
    return (found ?? []).map((suspicion) => suspicion && `[withheld: ${suspicion.rule}]`)
  }
  const { metadata, ...rest } = item
  const [ofText, ofTitle, ofMetadata] = await marksFor([item.text, item.title, metadata])
  if (!(ofText ?? ofTitle ?? ofMetadata)) return item

  const lines = item.text.split('\n')
  const marks = await marksFor(lines)
  const text = lines.map((line, index) => marks[index] ?? line).join('\n')
  // A sentence can run over several lines.
  const [ofRest] = await marksFor([text])
  return { ...rest, title: ofTitle ?? item.title, text: ofRest ?? text, ...(!ofMetadata && { metadata }) }
}
