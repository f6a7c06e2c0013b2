import type { SyncInput, SyncResult } from '@cairn/sdk'
import { defaultPeerKey, locate, syncWith } from '@cairn/sdk/internal/client'
import type { Command } from 'commander'
import { addCommand } from '../help.js'
import { print, urlOf, withMemory } from '../session.js'
import { show } from '../terminal/show.js'
import { movesOf, retrying, synced } from '../views/sync.js'

type Flags = Omit<SyncInput, 'url' | 'direction'> & { push?: boolean; pull?: boolean }

export function addSync(program: Command): void {
  const example = 'cairn sync https://memory.example.com --scope acme/web'
  const command = addCommand(program, 'sync', 'Replicate a scope between this Cairn and another', example)
    .argument('<peer>', "A Cairn server's URL, another database's, or the name of a configured peer")
    .option('--scope <value>', "A path; end it with /** to include the scopes below it (default: this repository's)")
    .option('--push', 'Only send')
    .option('--pull', 'Only receive')
    .option('--watch', 'Go on syncing whenever either side changes, until Ctrl-C')
    .option(
      '--api-key-env <name>',
      "The variable that holds the peer's key (default: CAIRN_PEER_KEY, or CAIRN_API_KEY)",
    )
    .option('--fingerprint <key>', 'Refuse a peer that does not sign with this public key')
    .option('--residency <region>', 'Where the peer is, for scopes that have a residency')
    .option('--again', 'Look at every memory again, and not only at what has changed')

  command.action(async (url: string, { push, pull, ...flags }: Flags) => {
    const direction = push === pull ? 'both' : push ? 'push' : 'pull'
    const output = await withMemory(command, async ({ memory, progress, signal }) => {
      const scope = flags.scope ?? (await import('../project/project.js')).defaultScope()
      const live = flags.watch && !command.optsWithGlobals().json
      if (flags.watch) progress.end()
      if (live) process.stderr.write('Watching until Ctrl-C.\n')
      return syncWith(
        memory,
        { url, ...flags, scope, direction },
        {
          signal,
          apiKey: defaultPeerKey(locate(urlOf(command)).isRemote),
          onProgress: (result) => progress.update(`Syncing. ${movesOf(result)}`),
          onSync: (result: SyncResult) => void (live && movesOf(result) && show(result, synced)),
          onError: (error) => void (live && show(error, retrying)),
        },
      )
    })
    print(command, output, synced)
    if (output.problems.length > 0) process.exitCode = 1
  })
}
