import { expect, test } from 'vitest'
import { blocksOf } from './blocks.js'

test('sets headings and code apart, takes no comment in code for a heading, and loses no character', () => {
  const text = '# Title\n\nIssue #1 is #open\n```sh\n# a comment\n```\n## Next\n```\nnever closed\n# nor this'

  const blocks = blocksOf(text)

  expect(blocks.filter(({ sort }) => sort !== 'plain').map(({ sort, text }) => [sort, text])).toEqual([
    ['heading', '# Title'],
    ['code', '```sh\n# a comment\n```'],
    ['heading', '## Next'],
    ['code', '```\nnever closed\n# nor this'],
  ])
  expect(blocks.map((block) => block.text).join('')).toBe(text)
})
