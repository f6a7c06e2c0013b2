import { expect, test } from 'vitest'
import { progressBar } from './progress.js'
import { useEnvironment } from './servers.fixture.js'

function show(terminal, end) {
  useEnvironment({ TERM: 'xterm' })
  const writes = []
  const render = progressBar({ ...terminal, write: (text) => writes.push(text) })
  const report = (state, loadedBytes) => render({ model: 'acme/tiny', state, loadedBytes, totalBytes: 20e6 })
  report('started', 0)
  for (let megabytes = 1; megabytes <= 20; megabytes++) report('progress', megabytes * 1e6)
  report(end, 20e6)
  return writes
}

test('a log gets a few plain lines', () => {
  expect(show({}, 'done')).toEqual([
    'Downloading the model acme/tiny (20.0 MB, once only)\n',
    'Downloading acme/tiny: 25% (5.0 of 20.0 MB)\n',
    'Downloading acme/tiny: 50% (10.0 of 20.0 MB)\n',
    'Downloading acme/tiny: 75% (15.0 of 20.0 MB)\n',
    'Downloaded acme/tiny\n',
  ])
})

test('a terminal gets one line that is drawn over, fits its width, and is cleared at the end', () => {
  const writes = show({ isTTY: true, columns: 25 }, 'failed')
  expect(writes[10]).toBe('\r\x1b[2K██████████░░░░░░░░░░ 50%')
  expect(writes.at(-1)).toBe('\r\x1b[2KCould not download acme/tiny\n')
})
