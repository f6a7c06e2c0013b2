import { CairnError } from '@cairn/core'
import { faultOf } from '@cairn/http/internal'

export type Level = 'info' | 'error'

export interface Log {
  write(record: { level: Level; message: string }): void
  /** For a failure that has no request, such as a job's. */
  fault(error: unknown): void
}

/** JSON lines on stderr. Those of one turn of the event loop leave together, after its answers. */
export function jsonLog(least: Level): Log {
  let lines = ''
  const flush = (): void => {
    if (lines) process.stderr.write(lines)
    lines = ''
  }
  process.on('exit', flush)

  function write<Fields extends { level: Level; message: string }>(record: Fields): void {
    if (least === 'error' && record.level !== 'error') return
    if (!lines) setImmediate(flush)
    lines += `${JSON.stringify({ time: new Date().toISOString(), ...record })}\n`
  }
  return {
    write,
    fault(thrown) {
      const error = CairnError.from(thrown)
      write({ level: 'error', message: 'background failure', code: error.code, fault: faultOf(error) })
    },
  }
}
