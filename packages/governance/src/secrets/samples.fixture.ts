// Made-up secrets, joined from pieces so that no scanner takes this file for a leak.
const mixed = (length) => 'q7Zt4Lm9Xc2Vb8Nk5Rw3Hj6Df1Gs0Py'.repeat(8).slice(0, length)
const base64url = (value) => Buffer.from(JSON.stringify(value)).toString('base64url')

export const tokens = [
  ['anthropic-key', ['sk', 'ant', 'api03', mixed(93)].join('-')],
  ['api-key', ['sk', 'proj', `${mixed(40)}_${mixed(40)}`].join('-')],
  ['api-key', ['sk', mixed(48)].join('-')],
  ['api-key', ['gsk', mixed(52)].join('_')],
  ['aws-key', ['AK', 'IA', mixed(16).toUpperCase()].join('')],
  ['github-token', ['ghp', mixed(36)].join('_')],
  ['github-token', ['github', 'pat', mixed(22), mixed(59)].join('_')],
  ['gitlab-token', ['glpat', mixed(20)].join('-')],
  ['google-key', ['AI', 'za', mixed(35)].join('')],
  ['huggingface-token', ['hf', mixed(34)].join('_')],
  ['npm-token', ['npm', mixed(36)].join('_')],
  ['pypi-token', ['pypi', `AgE${mixed(80)}`].join('-')],
  ['sendgrid-key', ['SG', mixed(22), mixed(43)].join('.')],
  ['slack-token', ['xoxb', '1234567890', '9876543210', mixed(24)].join('-')],
  ['stripe-key', ['sk', 'live', mixed(24)].join('_')],
  ['token', ['dop', 'v1', mixed(64)].join('_')],
  ['private-key', ['AGE', 'SECRET', 'KEY', `1${mixed(58).toUpperCase()}`].join('-')],
  ['jwt', [base64url({ alg: 'HS256' }), base64url({ sub: 'ana' }), mixed(43)].join('.')],
]

export const githubToken = (tail = '') => ['ghp', mixed(36) + tail].join('_')
export const opaque = mixed(40)
export const password = ['hunter', '2', 'Zx'].join('')
export const pemLine = (edge, label) => `-----${edge} ${[label, 'KEY'].join(' ')}-----`
