export const clientNames = ['claude-code', 'claude-desktop', 'cursor', 'vscode', 'codex'] as const

export type ClientName = (typeof clientNames)[number]
