import {
  CairnError,
  type Call,
  parseSelector,
  type Settings,
  type SettingsByScope,
  settingsOf,
  tenantOf,
} from '@cairn/core/internal'
import { unlessUnhandled } from './unhandled.js'

/** Some scopes of one tenant, with their settings. */
export class Region {
  private readonly known = new Map<string, Settings>()

  constructor(
    readonly selector: string,
    readonly chain: string,
    private readonly byScope: SettingsByScope,
  ) {}

  get tenant(): string {
    return tenantOf(parseSelector(this.selector).path)
  }

  /** The scopes that have settings of their own, its ancestors among them. */
  get configured(): string[] {
    return Object.keys(this.byScope)
  }

  /** Whether any of its scopes passes a test. */
  some(test: (settings: Settings, scope: string) => boolean): boolean {
    const { path } = parseSelector(this.selector)
    const scopes = [path, ...this.configured.filter((scope) => scope.length > path.length)]
    return scopes.some((scope) => test(this.settingsOf(scope), scope))
  }

  settingsOf(scope: string): Settings {
    const settings = this.known.get(scope) ?? settingsOf(scope, this.byScope)
    this.known.set(scope, settings)
    return settings
  }
}

/** On a bus with no store, it is the default. */
export async function policyOf(call: Call, scope: string): Promise<Settings> {
  return (await unlessUnhandled(call.request('store.settings', { scope }))) ?? settingsOf(scope, {})
}

/** Nothing, if the tenant does not exist. */
export async function regionOf(call: Call, selector: string): Promise<Region | undefined> {
  const query = { tenant: tenantOf(parseSelector(selector).path), settings: [selector] }
  const found = await unlessUnhandled(call.request('store.lookup', query))
  return found?.tenant && new Region(selector, found.tenant.chain, found.settings)
}

/** The region that a selector names, or one for each tenant. A mistyped name must not pass for a scope in good order. */
export async function* regionsOf(call: Call, selector: string | undefined): AsyncIterable<Region> {
  const everyTenant = async (): Promise<string[]> =>
    (await call.request('heads', {})).items.map(({ tenant }) => `${tenant}/**`)
  for (const each of selector === undefined ? await everyTenant() : [selector]) {
    const region = await regionOf(call, each)
    if (region) yield region
    else if (selector)
      throw new CairnError('NOT_FOUND', `There is no scope ${selector}.`, 'List the scopes to see which exist.')
  }
}
