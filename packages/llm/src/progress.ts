import type { ModelProgress } from '@cairn/core/internal'

interface Terminal {
  write(text: string): unknown
  isTTY?: boolean
  columns?: number
}

const BAR_CELLS = 20
const CLEAR_LINE = '\r\x1b[2K'

/** Shows a model's download on stderr: a bar on a terminal, and a line for each quarter anywhere else. */
export function progressBar(stream?: Terminal): (progress: ModelProgress) => void {
  const quartersShown = new Map<string, number>()

  return ({ model, state, loadedBytes, totalBytes }) => {
    const out = stream ?? process.stderr
    const redraws = out.isTTY && process.env.TERM !== 'dumb'
    const line = (text: string) => void out.write(`${redraws ? CLEAR_LINE : ''}${text}\n`)

    if (state !== 'progress') quartersShown.delete(model)
    if (state === 'started') return line(`Downloading the model ${model} (${megabytes(totalBytes)} MB, once only)`)
    if (state === 'done') return line(`Downloaded ${model}`)
    if (state === 'failed') return line(`Could not download ${model}`)

    const share = Math.min(1, loadedBytes / totalBytes || 0)
    const figures = `${Math.floor(share * 100)}% (${megabytes(loadedBytes)} of ${megabytes(totalBytes)} MB)`
    if (redraws) {
      const bar = '█'.repeat(Math.floor(share * BAR_CELLS)).padEnd(BAR_CELLS, '░')
      // A line that wraps could not be drawn over.
      return void out.write(CLEAR_LINE + `${bar} ${figures}`.slice(0, (out.columns || 80) - 1))
    }
    const quarters = Math.floor(share * 4)
    if (quarters === 4 || quarters <= (quartersShown.get(model) ?? 0)) return
    quartersShown.set(model, quarters)
    line(`Downloading ${model}: ${figures}`)
  }
}

function megabytes(bytes: number): string {
  return (bytes / 1e6).toFixed(1)
}
