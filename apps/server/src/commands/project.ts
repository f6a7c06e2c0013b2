import { rmSync, writeFileSync } from 'node:fs'
import { CairnError } from '@cairn/core/internal/errors'
import { type Command, Option } from 'commander'
import { addCommand } from '../help.js'
import { EXCLUSION_FILE, personalScope, projectOf } from '../project/project.js'
import { print } from '../session.js'
import { fields } from '../views/layout.js'

export function addProject(program: Command): void {
  const command = addCommand(program, 'project', "Show this folder's scope, or exclude the folder", 'cairn project')
    .option('--exclude', `Keep hooks out of this folder and all below it, with a ${EXCLUSION_FILE} file`)
    .addOption(new Option('--include', 'Take that back').conflicts('exclude'))

  command.action(({ exclude, include }: { exclude?: boolean; include?: boolean }) => {
    try {
      if (exclude) writeFileSync(EXCLUSION_FILE, '', { flag: 'a' })
      if (include) rmSync(EXCLUSION_FILE, { force: true })
    } catch (cause) {
      const message = `Cannot change ${EXCLUSION_FILE} here: ${CairnError.from(cause).message}.`
      throw new CairnError('FILE_UNWRITABLE', message, 'Check that you may write to this folder.', { cause })
    }
    const { scope, branch, excludedBy } = projectOf()
    print(command, { scope, personalScope: personalScope(), branch, excludedBy }, (output, page) => {
      const { scope, personalScope, branch, excludedBy } = output
      return fields({ scope, 'personal scope': personalScope, branch, 'excluded by': excludedBy }, page)
    })
  })
}
