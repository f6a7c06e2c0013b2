import { outputOf, Setback } from './remote/answers.js'
import type { RemoteOptions } from './remote/options.js'
import { wireTo } from './remote/wire.js'

/** An address that signs one browser in to a server's dashboard, with what the key may do. */
export async function signInLink(
  url: string,
  options: RemoteOptions = {},
): Promise<{ url: string; expiresAt: string }> {
  const wire = await wireTo(url, options)
  try {
    const answer = await outputOf(await wire.post({ path: 'browser/link', body: '{}' }), url)
    const { link, expiresAt } = answer as { link: string; expiresAt: string }
    // No browser sends a fragment, so no log has it, and a program that previews links does not use it up.
    return { url: `${url}/#/sign-in/${encodeURIComponent(link)}`, expiresAt }
  } catch (cause) {
    throw Setback.from(cause, url).error
  } finally {
    wire.close()
  }
}
