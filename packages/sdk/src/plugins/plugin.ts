import { type Bus, CairnError } from '@cairn/core'
import { z } from 'zod'
import { guarded } from './guard.js'

type Install = (bus: Bus) => void | Promise<void>

export interface NamedPlugin {
  /** What errors call it. */
  name: string
  /** A lower one sees a request earlier, and its result later. Equal ones keep their places in the list. Default: 0. */
  order?: number
  /** How long its middleware may take over one request, without the time spent in `next`. Default: five seconds. */
  timeoutMs?: number
  /** When its middleware throws or runs out of time, `open` goes on without it. Default: `closed`, and the request fails. */
  fail?: 'open' | 'closed'
  install: Install
}

/**
 * Adds middleware, listeners or operations. It runs in the caller's process, and sees operations only. A bare function
 * has the order 0 and no time-out, and what it throws reaches the caller as it is.
 */
export type Plugin = NamedPlugin | Install

// Loose, since a plugin may keep state of its own beside these.
const namedSchema = z.object({
  name: z.string().min(1),
  order: z.number().default(0),
  timeoutMs: z
    .int()
    .min(1)
    .max(2 ** 31 - 1)
    .default(5000),
  fail: z.enum(['open', 'closed']).default('closed'),
  install: z.custom<Install>((value) => typeof value === 'function', 'expected a function'),
})

/** Checks plugins, and gives what installs each, in their order. */
export function installersOf(plugins: Plugin[]): Install[] {
  const names = new Set<string>()
  const placed = plugins.map((plugin, index): { order: number; install: Install } => {
    if (typeof plugin === 'function') return { order: 0, install: plugin }
    const { data: rules, error } = namedSchema.safeParse(plugin)
    if (!rules) {
      const [{ path = [], message = '' } = {}] = error.issues
      const hint = 'A plugin is { name, order?, timeoutMs?, fail?, install(bus) }, or a function of the bus.'
      throw new CairnError(
        'INVALID_CONFIG',
        `${[`plugins[${index}]`, ...path].join('.')} is not valid: ${message}.`,
        hint,
      )
    }
    if (names.has(rules.name)) {
      throw new CairnError('INVALID_CONFIG', `Two plugins are called "${rules.name}".`, 'Give one another name.')
    }
    names.add(rules.name)
    return {
      order: rules.order,
      install: (bus) => plugin.install({ ...bus, use: (layer) => bus.use(guarded(layer, rules, bus.report)) }),
    }
  })
  return placed.sort((a, b) => a.order - b.order).map(({ install }) => install)
}
