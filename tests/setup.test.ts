import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { describe, expect, test } from 'vitest'
import { deadlines } from '../apps/server/src/hooks/event.js'
import { clientsOf } from '../apps/server/src/setup/clients.js'
import { jsonc } from '../apps/server/src/setup/jsonc.js'
import { shellLine } from '../apps/server/src/setup/launch.js'
import { toml } from '../apps/server/src/setup/toml.js'
import { root } from '../scripts/fingerprint.js'
import { newUser } from './support/home.js'

const read = (path) => readFileSync(path, 'utf8')
const parsed = (path) => (path.endsWith('.toml') ? toml : jsonc).parse(read(path))
const filesOf = ({ home }) => readdirSync(home, { recursive: true }).sort()
const withServer = (section) => `{\n  // Mine\n  "${section}": {\n    "other": { "command": "other" } // keep\n  }\n}\n`

const applications = process.platform === 'darwin' ? 'Library/Application Support' : '.config'

async function toolsOf({ command, args }, env) {
  const client = new Client({ name: 'test', version: '0' })
  await client.connect(new StdioClientTransport({ command, args, env, stderr: 'ignore' }))
  const { tools } = await client.listTools()
  await client.close()
  return tools.map(({ name }) => name)
}

test.each([
  ['claude-code', '.claude.json', 'mcpServers'],
  ['claude-desktop', `${applications}/Claude/claude_desktop_config.json`, 'mcpServers'],
  ['cursor', '.cursor/mcp.json', 'mcpServers'],
  ['vscode', `${applications}/Code/User/mcp.json`, 'servers'],
  ['codex', '.codex/config.toml', 'mcp_servers'],
])('%s is set up once, with a backup, and is left as it was found', async (client, path, section) => {
  const user = newUser()
  const before = client === 'codex' ? '# Mine\n[mcp_servers.other]\ncommand = "other" # keep\n' : withServer(section)
  const file = user.write(path, before)

  const { files } = JSON.parse((await user.cairn(['setup', client, '--json'])).stdout)
  expect(parsed(file)[section]).toMatchObject({ other: { command: 'other' }, cairn: { args: [user.bin, 'mcp'] } })
  expect(isAbsolute(parsed(file)[section].cairn.command)).toBe(true)
  expect(read(file)).toMatch(/Mine.*other.* keep\n/s)
  expect(read(files.at(-1).backup)).toBe(before)

  const [text, listing] = [read(file), filesOf(user)]
  expect((await user.cairn(['setup', client])).stdout).toContain('already set up')
  expect([read(file), filesOf(user)]).toEqual([text, listing])

  expect((await user.cairn(['setup', client, '--remove'])).status).toBe(0)
  expect(read(file)).toBe(before)
})

test('what setup writes for Claude Code runs with no PATH, on the database that it was given', async () => {
  const user = newUser({ CAIRN_EMBEDDER: 'none' })
  const env = { CLAUDE_CONFIG_DIR: join(user.home, 'elsewhere') }
  const unreachable = user.write("it's a $file", '')

  await user.cairn(['setup', 'claude-code', '--url', "it's a $file"], { env })

  const { hooks, statusLine } = parsed(join(env.CLAUDE_CONFIG_DIR, 'settings.json'))
  const { cairn } = parsed(join(env.CLAUDE_CONFIG_DIR, '.claude.json')).mcpServers
  const { command, args } = hooks.SessionStart[0].hooks[0]
  const input = JSON.stringify({ hook_event_name: 'SessionStart', session_id: 's' })
  const ran = await user.run(command, args, { input, cwd: '/', env: { CAIRN_HOOK_SECONDS: '100' } })
  expect(Object.keys(hooks)).toEqual(['SessionStart', 'UserPromptSubmit', 'Stop', 'PreCompact', 'SessionEnd'])
  expect(ran).toMatchObject({ status: 0, stdout: expect.stringContaining(unreachable) })
  expect((await user.run('/bin/sh', ['-c', statusLine.command])).stdout).toMatch(/^Cairn .* database away\n$/)
  expect(await toolsOf(cairn, { HOME: user.home, PATH: '' })).toContain('recall')
})

test("the user's own hooks and status line stay, and an earlier Cairn is replaced", async () => {
  const user = newUser()
  const own = [{ command: 'cairn hook; say done' }, { command: 'node', args: ['/cairn/lint.js', 'hook'] }]
  const earlier = { type: 'command', command: '/old/node', args: ['/old/dist/cairn.js', 'hook'] }
  const statusLine = { type: 'command', command: 'cairn statusline | lolcat' }
  const settings = (...hooks) => ({ hooks: { Stop: [{ hooks }], PreToolUse: [] }, statusLine })
  const file = user.write('.claude/settings.json', JSON.stringify(settings(earlier, ...own), null, 2))

  expect((await user.cairn(['setup', 'claude-code'])).stderr).toContain('Your own status line is kept')
  expect(parsed(file).hooks.Stop).toMatchObject([{ hooks: [{ args: [user.bin, 'hook'] }, ...own] }])

  await user.cairn(['setup', 'claude-code', '--remove'])
  expect(parsed(file)).toEqual(settings(...own))
})

test('an entry that the user wrote for Cairn keeps its other settings', async () => {
  const user = newUser()
  const cairn = { command: 'npx', args: ['-y', 'cairn-memory', 'mcp', '--scope', 'ana'], env: { A: '1' } }
  const file = user.write('.cursor/mcp.json', JSON.stringify({ mcpServers: { cairn } }))

  await user.cairn(['setup', 'cursor'])

  expect(parsed(file).mcpServers.cairn).toMatchObject({ args: [user.bin, 'mcp', '--scope', 'ana'], env: { A: '1' } })
})

test('print and a remove with nothing to remove write no file, and no password is shown', async () => {
  const user = newUser({ CAIRN_URL: 'postgres://ana:hunter2@db.invalid/x' })

  const printed = await user.cairn(['setup', 'codex', '--print'])
  const removed = await user.cairn(['setup', 'claude-code', '--remove'])

  expect(toml.parse(printed.stdout).mcp_servers.cairn.args).toContain('mcp')
  expect(JSON.stringify(printed)).not.toContain('hunter2')
  expect(removed.stdout).toContain('not set up')
  expect(filesOf(user)).toEqual([])
})

test('a password reaches Cairn through a file that only the user can read', async () => {
  const url = 'postgres://ana:hunter2#$x@db.invalid/x'
  const user = newUser()
  await user.cairn(['setup', 'cursor', '--url', url])
  const file = join(user.home, '.cursor/mcp.json')
  const { command, args } = parsed(file).mcpServers.cairn

  expect(read(file)).not.toContain('hunter2')
  expect(statSync(args[0].replace('--env-file=', '')).mode & 0o777).toBe(0o600)
  expect((await user.run(command, [args[0], '-p', 'process.env.CAIRN_URL'])).stdout).toBe(`${url}\n`)
})

test.each([
  ['UTF-8 with a mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a linked file in %s keeps its link, its mode and its form', async (_, encode) => {
  const user = newUser()
  const bytes = encode(withServer('mcpServers'))
  const [file, link] = [user.write('dotfiles/mcp.json', bytes), join(user.home, '.cursor/mcp.json')]
  chmodSync(file, 0o640)
  mkdirSync(dirname(link))
  symlinkSync('../dotfiles/mcp.json', link)

  await user.cairn(['setup', 'cursor'])
  expect(readFileSync(file).includes(encode('\n    "cairn": {\n').subarray(4))).toBe(true)
  await user.cairn(['setup', 'cursor', '--remove'])

  expect([readFileSync(file), statSync(file).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
    bytes,
    0o640,
    true,
  ])
})

test.each([
  ['claude-code', '.claude.json', '{\n"a": 1\n"b": 2}', 'not valid JSON at line 3: comma expected'],
  ['claude-code', '.claude/settings.json', '{"hooks": {"Stop": {}}}', 'must have a list under hooks.Stop'],
  ['cursor', '.cursor/mcp.json', '[]', 'must have an object at its top'],
  ['cursor', '.cursor/mcp.json', Buffer.from('{"café": 1}', 'latin1'), 'not valid UTF-8'],
  ['cursor', '.cursor/mcp.json', '{"mcpServers": {"cairn": {"command": "maps"}}}', 'runs something else'],
  ['codex', '.codex/config.toml', 'a = 1\na = 2\n', 'not valid TOML at line 2'],
])(
  '%s: a %s that cannot be merged is refused with its cause, and nothing changes',
  async (client, path, text, cause) => {
    const user = newUser()
    const file = user.write(path, text)
    const listing = filesOf(user)

    const { status, stderr } = await user.cairn(['setup', client])

    expect([status, readFileSync(file), filesOf(user)]).toEqual([1, Buffer.from(text), listing])
    expect(stderr).toContain(`INVALID_CONFIG: ${file}`)
    expect(stderr).toContain(cause)
  },
)

test('macOS and Windows have their own places, and Git Bash its own slashes', () => {
  const pathOn = (platform) => clientsOf({ platform, env: { APPDATA: '/roaming' } }, '/ana').vscode.files[0].path

  expect(pathOn('darwin')).toBe('/ana/Library/Application Support/Code/User/mcp.json')
  expect(pathOn('win32')).toBe('/roaming/Code/User/mcp.json')
  expect(shellLine(['C:\\Program Files\\node.exe', 'C:\\cairn.js'], 'win32')).toBe(
    "'C:/Program Files/node.exe' C:/cairn.js",
  )
})

describe('the plugin', () => {
  const folder = join(root, parsed(join(root, '.claude-plugin/marketplace.json')).plugins[0].source)
  const expanded = (path) => JSON.parse(read(join(folder, path)).replace(/\$\{CLAUDE_PLUGIN_ROOT\}/g, folder))
  const { hooks } = expanded('hooks/hooks.json')
  const { args } = hooks.Stop[0].hooks[0]

  test('has a hook for each event, with time to meet its deadline', () => {
    expect(Object.keys(hooks)).toEqual(Object.keys(deadlines))
    for (const [event, seconds] of Object.entries(deadlines)) {
      expect(hooks[event][0].hooks[0].timeout).toBeGreaterThan(seconds)
    }
  })

  test('runs the installed Cairn, behind a link or a shim, whose tools are those that its skill names', async () => {
    const user = newUser()
    user.write('shims/cairn', '#!/bin/sh\nexec node "$basedir/../lib/cairn.js" "$@"\n')
    mkdirSync(join(user.home, 'lib'))
    for (const name of ['cairn', 'cairn.js']) symlinkSync(user.bin, join(user.home, 'lib', name))
    const env = { HOME: user.home, PATH: join(user.home, 'lib'), CAIRN_URL: user.write('no-folder', '') }

    const tools = await toolsOf({ ...expanded('.mcp.json').mcpServers.cairn, command: process.execPath }, env)
    const ran = await user.run(process.execPath, args, { env: { PATH: join(user.home, 'shims') } })

    for (const tool of ['recall', 'get', 'remember', 'supersede', 'forget']) {
      expect(tools).toContain(tool)
      expect(read(join(folder, 'skills/memory/SKILL.md'))).toContain(`\`${tool}\``)
    }
    expect(ran).toMatchObject({ status: 0, stderr: expect.stringContaining('hook_event_name') })
  })

  test('blocks nothing where Cairn is not installed', async () => {
    const ran = await newUser().run(process.execPath, args)

    expect(ran).toEqual({ status: 0, stdout: '', stderr: expect.stringContaining('not installed') })
  })
})
