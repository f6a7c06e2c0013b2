import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { root } from '../scripts/fingerprint.js'
import { newUser } from './support/home.js'
import { backends } from './support/index.js'
import { variables } from './surface/variables.js'

const FILE = '.config/cairn/config.json'

describe('the configuration file', () => {
  test('gives commands their database, author, limits and plugins, below flags and variables', async () => {
    const { cairn, write } = newUser()
    const url = await backends.at(-1).url()
    write(
      '.config/cairn/tag.mjs',
      `export default (bus) => bus.use((call, next) =>
        next(call.name === 'remember' ? { ...call.input, tags: ['configured'] } : call.input))`,
    )
    write(
      FILE,
      JSON.stringify({
        url,
        embedder: 'none',
        author: 'ana',
        limits: { textBytes: 20, documentBytes: 10 },
        plugins: ['tag.mjs'],
      }),
    )

    const { stdout } = await cairn(['remember', 'Tea, not coffee', '--json'])

    expect(JSON.parse(stdout)).toMatchObject({ author: 'ana', tags: ['configured'] })
    expect((await cairn(['remember', 'A text of over twenty bytes'])).stderr).toContain('LIMIT_EXCEEDED')
    expect((await cairn(['import', write('long.md', 'Over ten bytes')])).stderr).toContain('documentBytes')
    expect((await cairn(['list'], { env: { CAIRN_URL: 'ftp://other' } })).stderr).toContain('this ftp: URL')
    expect((await cairn(['list', '--url', 'sftp://other'])).stderr).toContain('this sftp: URL')
  })

  test('gives a server its flags, below those that are typed', async () => {
    const { start, write, bin } = newUser()
    const path = write('etc/cairn.json', '{ "url": "memory://", "proxy": { "upstream": "openai", "port": 0 } }')

    const proxy = start(process.execPath, [bin, 'proxy', '--config', path, '--upstream', 'anthropic'])
    onTestFinished(() => void proxy.kill())
    const [welcome] = await proxy.stdout.take(1).toArray()

    expect(String(welcome)).toMatch(/api\.anthropic\.com.*127\.0\.0\.1:(?!7411)\d+/s)
  })

  test.for([
    ['a byte-order mark, comments and CRLF', Buffer.from('\uFEFF{\r\n// José\r\n"author": "José",\r\n}')],
    ['UTF-16', Buffer.from('\uFEFF{"author": "José"}', 'utf16le')],
    ['Windows-1252', Buffer.from('{"author": "José"}', 'latin1')],
  ])('is read with %s', async ([, bytes]) => {
    const { cairn, write } = newUser()
    const path = write(FILE, bytes)

    expect(JSON.parse((await cairn(['config', '--json'])).stdout)).toEqual({ path, exists: true, settings: ['author'] })
  })

  test.for([
    ['{\n“url”: "x"}', /not valid JSON at line 2.*curly/s],
    ['{"backups": {"everyHour": 1}}', /unknown setting backups.everyHour.*folder, everyHours/s],
    ['{"apiKey": "hunter2"}', /unknown setting apiKey.*Secrets go in environment variables/s],
    ['{"llm": {"models": [{"provider": "acme", "model": "m"}]}}', /not valid at llm.models.0.provider.*anthropic/s],
    ['{"embedder": "locl"}', /not valid at embedder.*Give local, none, openai:MODEL/s],
    ['{"serve": {"port": 70000}}', /not valid at serve.port.*up to 65535/s],
  ])('says what is wrong with %s', async ([content, message]) => {
    const { cairn, write } = newUser()
    write(FILE, content)

    const { status, stderr } = await cairn(['serve'])

    expect(await cairn(['config'])).toMatchObject({ status, stderr })
    expect(stderr).toMatch(message)
    expect(stderr).not.toContain('hunter2')
    expect(status).toBe(1)
  })

  test('does not make a hook fail when it is broken, and is never taken from the current folder', async () => {
    const { cairn, write } = newUser()
    write('config.json', '{')
    expect((await cairn(['config'])).status).toBe(0)

    write(FILE, '{')
    expect(await cairn(['hook'], { input: '{}' })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('INVALID_CONFIG'),
    })
  })

  test('is made by --init, beside its schema, and never overwritten', async () => {
    const { cairn, write, home } = newUser()
    await cairn(['config', '--init'])
    const schema = JSON.parse(readFileSync(join(home, '.config/cairn/config.schema.json'), 'utf8'))
    write(FILE, '{"author": "ana"}')

    expect(JSON.parse((await cairn(['config', '--init', '--json'])).stdout).settings).toEqual(['author'])
    expect(schema.properties.serve.properties.log.enum).toEqual(['info', 'error'])
  })

  test('has a page that names every environment variable', () => {
    const page = readFileSync(join(root, 'docs/configuration.md'), 'utf8')
    const names = variables()

    expect(names).toContain('CAIRN_URL')
    expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([])
  })
})

test('bash completes commands, flags and their values, and leaves the rest to files', async () => {
  const { run, bin } = newUser({ PATH: process.env.PATH })
  const lines = ['reca', 'keys ""', '--url x recall --mo', 'recall --mode ""', 'review ID a', 'import ""']
  const script = `cairn() { "${process.execPath}" "${bin}" "$@"; }
    eval "$(cairn completion bash)"
    tab() { COMP_WORDS=(cairn "$@"); COMP_CWORD=$#; _cairn; echo "\${COMPREPLY[*]}"; }
    ${lines.map((line) => `tab ${line}`).join('\n')}`

  const { stdout } = await run('bash', ['-c', script])

  expect(stdout.split('\n')).toEqual(['recall', 'create list revoke help', '--mode', 'fast deep', 'approve', '', ''])
})
