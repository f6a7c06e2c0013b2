import { pathToFileURL } from 'node:url'
import { CairnError } from '@cairn/core/internal/errors'
import type { Plugin } from '@cairn/sdk'

export async function loadPlugins(paths: string[]): Promise<Plugin[]> {
  return (await Promise.all(paths.map(load))).flat()
}

async function load(path: string): Promise<Plugin | Plugin[]> {
  const hint = 'A plugin file is a JavaScript module whose default export is a plugin, or a list of them.'
  const { default: exported } = await import(pathToFileURL(path).href).catch((cause: Error) => {
    const advice = cause.message.startsWith('Cannot find package') ? 'Install it in the folder of the plugin.' : hint
    throw new CairnError('INVALID_CONFIG', `The plugin ${path} does not load: ${cause.message}`, advice, { cause })
  })
  if (!exported) throw new CairnError('INVALID_CONFIG', `The plugin ${path} has no default export.`, hint)
  return exported
}
