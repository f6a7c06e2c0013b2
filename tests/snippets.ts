import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { read, root } from '../scripts/fingerprint.js'

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
]

/** The fenced blocks of a page in any of these languages. */
export function snippetsOf(page, ...languages) {
  const text = read(page)
  return [...text.matchAll(/^( *)```(\w*)\n(.*?)^\1```$/gms)]
    .filter(([, , language]) => languages.includes(language))
    .map(({ 1: indent, 2: language, 3: code, index }) => ({
      where: `${page}:${text.slice(0, index).split('\n').length}`,
      language,
      code: code.replaceAll(`\n${indent}`, '\n').slice(indent.length),
    }))
}
