import type { MemoryOptions } from '@cairn/sdk'
import { type Client, connect } from '@cairn/sdk/internal/client'
import { config } from './config/config.js'

/** How a command opens a database: at `url`, with what the configuration file adds. */
export async function optionsFor(
  url: string | undefined,
): Promise<Pick<MemoryOptions, 'url' | 'plugins'> & typeof config.options> {
  if (config.plugins.length === 0) return { url, ...config.options }
  return { url, ...config.options, plugins: await (await import('./config/plugins.js')).loadPlugins(config.plugins) }
}

export async function connectTo(url: string | undefined, { worker = false } = {}): Promise<Client> {
  return connect({ ...(await optionsFor(url)), worker })
}
