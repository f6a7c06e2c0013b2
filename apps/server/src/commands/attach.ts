import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { CairnError } from '@cairn/core/internal/errors'
import { type Command, Option } from 'commander'

/** The operation takes base64, and a person has a file. */
export function addFileFlag(command: Command): void {
  command.options.find(({ long }) => long === '--data')?.makeOptionMandatory(false)
  command.addOption(new Option('--file <path>', 'A file, in place of --data').conflicts('data'))
}

export function withFile({ file, ...flags }: Record<string, unknown>): Record<string, unknown> {
  if (typeof file !== 'string') return flags
  try {
    return { name: basename(file), ...flags, data: readFileSync(file, 'base64') }
  } catch (cause) {
    const message = `Cannot read ${file} (${(cause as NodeJS.ErrnoException).code}).`
    throw new CairnError('FILE_UNREADABLE', message, 'Name a file that you can read.', { cause })
  }
}
