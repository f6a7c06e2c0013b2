import { expect, test } from 'vitest'
import { styleFor } from './style.js'

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { FORCE_COLOR: '1' }, true],
])('on a terminal: %s, with %j, colour: %s', (isTTY, env, coloured) => {
  expect(styleFor({ isTTY }, env).red('a')).toBe(coloured ? '\x1b[31ma\x1b[39m' : 'a')
})
