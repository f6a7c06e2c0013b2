import { type Command, InvalidArgumentError, Option } from 'commander'
import { addCommand } from '../help.js'
import type { ServeFlags } from '../serve/serve.js'
import { interruption, print, urlOf } from '../session.js'
import { between, portOf, TIERS_HELP, tiersOf } from './flags.js'

export function addServe(program: Command): void {
  const summary = 'Serve every operation over HTTP, with MCP and an event stream'
  const orEnv = (flags: string, description: string, variable: string) => new Option(flags, description).env(variable)
  const command = addCommand(program, 'serve', summary, 'cairn serve --port 7400 --url postgres://localhost/memory')
    .option('--port <number>', '0 for any that is free', portOf, 7400)
    .option('--host <address>', 'The address to listen on', '127.0.0.1')
    .addOption(orEnv('--public-url <url>', 'Where clients reach it, if that is through a proxy', 'CAIRN_PUBLIC_URL'))
    .option('--proxies <n>', 'How many proxies of yours add to X-Forwarded-For', between(0, 10), 0)
    .option('--tls-cert <file>', 'Serve HTTPS with this certificate')
    .option('--tls-key <file>', "The certificate's key")
    .option('--client-ca <file>', 'Demand client certificates that this authority signed')
    .addOption(orEnv('--oidc-issuer <url>', 'Also accept the tokens of this issuer', 'CAIRN_OIDC_ISSUER'))
    .addOption(orEnv('--oidc-audience <value>', 'The audience that they must have', 'CAIRN_OIDC_AUDIENCE'))
    .addOption(orEnv('--oidc-jwks <url>', "The issuer's keys (default: by discovery)", 'CAIRN_OIDC_JWKS'))
    .option('--oidc-user-claim <name>', 'The claim that names a user (default: sub)')
    .option('--oidc-groups-claim <name>', 'The claim that lists their groups (default: groups)')
    .option(
      '--rate-limit <n>',
      'Requests a minute, where a key has no limit of its own (default: 600)',
      between(1, 1e9),
    )
    .option('--lockout-attempts <n>', 'Failed attempts that lock an address out (default: 10)', between(1, 1e9))
    .option('--lockout-minutes <n>', 'The time in which they count (default: 15)', between(1, 10_080))
    .option('--limit <name=n>', 'Set a limit, such as requestBytes=1048576; can be repeated', limitsOf)
    .option('--tools <tiers>', TIERS_HELP, tiersOf)
    .option('--monitor-port <number>', 'Move /metrics to this plain port, which also has the probes', portOf)
    .addOption(
      new Option('--log <level>', 'What goes to stderr, as JSON lines').choices(['info', 'error']).default('info'),
    )
    .option('--grace <seconds>', 'How long requests may still run at a shutdown', between(0, 3600), 20)
    .option('--no-dashboard', 'Serve no page at /, and let no browser sign in')
    .option('--no-worker', 'Leave background jobs to `cairn worker`')
    .option('--no-migrate', 'Leave migrations to `cairn migrate`')

  command.action(async (flags: ServeFlags) => {
    const { tlsCert, tlsKey, clientCa, oidcIssuer, oidcAudience } = flags
    if (!tlsCert !== !tlsKey || (clientCa && !tlsCert)) command.error('TLS needs both --tls-cert and --tls-key')
    if (!oidcIssuer !== !oidcAudience) command.error('OIDC needs both --oidc-issuer and --oidc-audience')
    const interrupted = interruption()
    const { serve } = await import('../serve/serve.js')
    await serve(urlOf(command), flags, interrupted, (urls) => print(command, urls, () => welcome(urls.url, flags)))
  })
}

function welcome(url: string, { dashboard }: ServeFlags): string {
  return `Serving at ${url}, with ${dashboard ? 'the dashboard at / and ' : ''}MCP at /mcp. Ctrl-C stops.
Each request needs a key: cairn keys create --scope SCOPE --role writer`
}

function limitsOf(typed: string, earlier?: object): object {
  const [, name, value] = /^(\w+)=(\d+)$/.exec(typed) ?? []
  if (!name) throw new InvalidArgumentError('Write it as requestBytes=1048576.')
  return { ...earlier, [name]: Number(value) }
}
