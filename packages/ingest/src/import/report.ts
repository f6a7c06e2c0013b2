import type { CairnError, ErrorCode } from '@cairn/core'

/** Something that was not imported. It never quotes the file. */
export interface ImportProblem {
  file: string
  /** From 1. Absent if the problem is the whole file's. */
  line?: number
  code: ErrorCode
  message: string
  hint: string
}

const MAX_LISTED = 1000
/** A file with more bad lines than this, and no good one, is some other kind of file. */
const MAX_LISTED_WITHOUT_TURNS = 10

/** What went wrong in one file. */
export class FileReport {
  items = 0
  /** Until shown otherwise, it is a readable file in no format that we know. */
  foreign = true
  private badLines = 0
  private readonly lines: ImportProblem[] = []
  private readonly whole: ImportProblem[] = []

  constructor(private readonly file: string) {}

  add(line: number | undefined, { code, message, hint, details }: CairnError): void {
    if (code !== 'INVALID_INPUT' && !details?.empty) this.foreign = false
    if (line === undefined) this.whole.push({ file: this.file, code, message, hint })
    else if (++this.badLines <= MAX_LISTED) this.lines.push({ file: this.file, line, code, message, hint })
  }

  problems(): ImportProblem[] {
    return [...this.lineProblems(), ...this.whole]
  }

  private lineProblems(): ImportProblem[] {
    const lines = this.lines.toSorted((a, b) => Number(a.line) - Number(b.line))
    const [first] = lines
    if (first && this.items === 0 && this.badLines > MAX_LISTED_WITHOUT_TURNS) {
      return [{ ...first, message: `${first.message} None of the file's ${this.badLines} lines is a turn.` }]
    }
    if (this.badLines === lines.length) return lines
    const message = `${this.badLines - lines.length} more lines were not imported.`
    const hint = 'Correct the ones that are listed, and import the file again to see the rest.'
    return [...lines, { file: this.file, code: 'LIMIT_EXCEEDED', message, hint }]
  }
}
