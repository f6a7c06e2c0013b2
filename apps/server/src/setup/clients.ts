import { homedir } from 'node:os'
import { join } from 'node:path'
import type { ClientName } from './client-names.js'
import { hooks, type Part, server, statusLine } from './parts.js'

export interface Client {
  title: string
  files: { path: string; parts: Part[] }[]
}

/** Where each client keeps the configuration that holds for all of a user's projects. */
export function clientsOf({ env, platform } = process, home = homedir()): Record<ClientName, Client> {
  const applications =
    platform === 'darwin'
      ? join(home, 'Library', 'Application Support')
      : platform === 'win32'
        ? env.APPDATA || join(home, 'AppData', 'Roaming')
        : env.XDG_CONFIG_HOME || join(home, '.config')
  const stdio = { type: 'stdio' }
  // Cursor does not start a server in the open folder.
  const inWorkspace = { env: { CAIRN_PROJECT_DIR: `\${workspaceFolder}` } }
  const one = (title: string, path: string, part: Part): Client => ({ title, files: [{ path, parts: [part] }] })

  return {
    'claude-code': {
      title: 'Claude Code',
      files: [
        { path: join(env.CLAUDE_CONFIG_DIR || join(home, '.claude'), 'settings.json'), parts: [hooks, statusLine] },
        { path: join(env.CLAUDE_CONFIG_DIR || home, '.claude.json'), parts: [server('mcpServers', stdio)] },
      ],
    },
    'claude-desktop': one(
      'Claude Desktop',
      join(applications, 'Claude', 'claude_desktop_config.json'),
      server('mcpServers'),
    ),
    cursor: one('Cursor', join(home, '.cursor', 'mcp.json'), server('mcpServers', inWorkspace)),
    vscode: one('VS Code', join(applications, 'Code', 'User', 'mcp.json'), server('servers', stdio)),
    codex: one('Codex', join(env.CODEX_HOME || join(home, '.codex'), 'config.toml'), server('mcp_servers')),
  }
}
