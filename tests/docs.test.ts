import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { errorCodes } from '@cairn/core/internal/errors'
import { expect, test } from 'vitest'
import { createProgram } from '../apps/server/src/program.js'
import { read, root } from '../scripts/fingerprint.js'
import { pages, snippetsOf } from './snippets.js'

/** The arguments of each `cairn` in a shell's text. What the shell would put in stands as 1. */
function commandsIn(code) {
  const plain = code.replaceAll('\\\n', ' ')
  const starts = plain.matchAll(/(?<=^|\$ |\$\(|[|&] |=\S+ )(?:cairn|npm start (?:-s )?--) (.*)$/gm)
  return [...starts].map(([, rest]) => {
    const words = rest.match(/(?:'[^']*'|"[^"]*"|[^\s'")])+|\)/g)
    const end = words.findIndex((word) => /^([#|<>;&)]|2>)/.test(word))
    return words
      .slice(0, end < 0 ? undefined : end)
      .map((word) => (/^"?\$/.test(word) ? '1' : word.replace(/^(['"])(.*)\1$/, '$2')))
  })
}

/** Parses as the command would, and runs nothing. */
function complaintAbout(words) {
  const program = createProgram(words)
  const disarm = (command) =>
    command.commands.length > 0 ? command.commands.forEach(disarm) : command.action(() => {})
  disarm(program)
  program.configureOutput({ writeOut() {} })
  return program.parseAsync(words, { from: 'user' }).then(
    () => undefined,
    (error) => (error.exitCode === 0 ? undefined : error.message),
  )
}

test('every command in the docs is one that cairn takes', async () => {
  const lines = pages.flatMap((page) =>
    snippetsOf(page, 'sh', 'console').flatMap(({ where, code }) => commandsIn(code).map((words) => ({ where, words }))),
  )
  const wrong = []
  for (const { where, words } of lines) {
    const complaint = await complaintAbout(words)
    if (complaint) wrong.push(`${where}: cairn ${words.join(' ')}: ${complaint}`)
  }

  expect(lines.length).toBeGreaterThan(100)
  expect(await complaintAbout(['recall', 'x', '--no-such-flag'])).toMatch(/unknown option/)
  expect(wrong).toEqual([])
})

test('every JSON example parses, whole or line by line', () => {
  const snippets = pages.flatMap((page) => snippetsOf(page, 'json'))

  expect(snippets.length).toBeGreaterThan(5)
  for (const { where, code } of snippets) {
    expect(() => JSON.parse(`[${code.replace(/(?<=\})\n(?=\{)/g, ',')}]`), where).not.toThrow()
  }
})

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w\s-]/g, '')
      .replaceAll(' ', '-'),
  )

test('every link leads to a file, and to a heading that it has', () => {
  const dead = pages.flatMap((page) => {
    const prose = read(page)
      .replace(/^ *```.*?^ *```$/gms, '')
      .replace(/`[^`\n]*`/g, '')
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page
      return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page} ${link}`
    })
  })

  expect(dead).toEqual([])
})

test("the README's table has every page", () => {
  expect(pages.filter((page) => page.startsWith('docs/') && !read('README.md').includes(`(${page})`))).toEqual([])
})

test("the SDK's page has every error code", () => {
  expect(errorCodes.filter((code) => !read('docs/sdk.md').includes(`\`${code}\``))).toEqual([])
})
