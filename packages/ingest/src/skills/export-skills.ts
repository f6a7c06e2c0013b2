import { mkdir, readFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { CairnError, type Requester, type Skill } from '@cairn/core/internal'
import { stringify } from 'yaml'
import { writeFileAtomically } from '../export/write-file.js'
import { unwritable } from '../file-errors.js'
import { readFrontmatter } from '../markdown/frontmatter.js'

/** Tells the files that may be replaced from the user's own. */
const MARK = 'cairn-id'

/** Writes `NAME/SKILL.md` for each skill that a scope sees, and answers with their number. */
export async function exportSkills(cairn: Requester, scope: string | undefined, folder: string): Promise<number> {
  if (scope === undefined || folder === '-') {
    const hint = 'Give both: cairn export .claude/skills --format skills --scope acme'
    throw new CairnError('INVALID_INPUT', 'Skills are exported from a scope to a folder.', hint)
  }
  const { items } = await cairn.request('skills', { scope })
  if (items.length === 0) {
    throw new CairnError('NOT_FOUND', `The scope ${scope} sees no skills.`, 'Give the scope that they are in.')
  }
  const pathOf = ({ name }: Skill): string => join(folder, name, 'SKILL.md')
  for (const skill of items) await checkFit(skill, pathOf(skill))
  for (const skill of items) {
    const path = pathOf(skill)
    try {
      await mkdir(dirname(path), { recursive: true })
      await writeFileAtomically(path, (file) => pipeline([markdownOf(skill)], file), { mode: 0o666 })
    } catch (cause) {
      throw unwritable(JSON.stringify(path), cause)
    }
  }
  return items.length
}

async function checkFit({ id, problem }: Skill, path: string): Promise<void> {
  if (problem) {
    throw new CairnError(
      'INVALID_STATE',
      `Skill ${id} cannot be exported. ${problem}`,
      'Correct them. Nothing was written.',
    )
  }
  const held = await readFile(path, 'utf8').catch(() => undefined)
  if (held === undefined || MARK in Object(readFrontmatter(held).data.metadata)) return
  const hint = 'Move it, rename the skill, or export to another folder. Nothing was written.'
  throw new CairnError('FILE_UNWRITABLE', `${path} is there already, and Cairn did not write it.`, hint)
}

/** The format has no parameters, so the agent is told to fill them in. */
function markdownOf({ id, name, description, parameters, text }: Skill): string {
  const head = stringify({ name, description, metadata: { [MARK]: id } }, { lineWidth: 0 })
  const lines = parameters.map(({ name, description, required, default: usual }) => {
    const need = required ? 'required' : usual === undefined ? 'optional' : `default: ${JSON.stringify(usual)}`
    return `- \`{{${name}}}\` (${need})${description ? `: ${description.replace(/\s+/g, ' ')}` : ''}\n`
  })
  const section = `\n## Parameters\n\nFill these in from the request, and ask for a required one that it lacks.\n\n${lines.join('')}`
  return `---\n${head}---\n\n${text.trimEnd()}\n${lines.length > 0 ? section : ''}`
}
