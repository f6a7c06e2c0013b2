/** The longest silence that a download sits through, from the name look-up to the last byte. */
const SILENCE_MS = 10_000

export interface HubOptions {
  signal: AbortSignal
  silenceMs?: number
}

/** Streams a file from the Hugging Face hub or the mirror in `HF_ENDPOINT`, through the environment's proxy. */
export async function* fetchFromHub(repository: string, path: string, options: HubOptions): AsyncGenerator<Uint8Array> {
  const { silenceMs = SILENCE_MS } = options
  const { url, headers } = locate(repository, path)
  // Node's own fetch ignores proxy settings.
  const { EnvHttpProxyAgent, fetch } = await import('undici')
  const dispatcher = new EnvHttpProxyAgent({
    httpProxy: proxyFrom('http_proxy'),
    httpsProxy: proxyFrom('https_proxy'),
    // Proxies commonly refuse to tunnel to a port other than 443.
    proxyTunnel: false,
    connectTimeout: silenceMs,
  })
  const silence = new AbortController()
  const timer = setTimeout(
    () => silence.abort(new Error(`${url.host} was silent for ${silenceMs / 1000} s`)),
    silenceMs,
  )
  try {
    const response = await fetch(url, {
      dispatcher,
      headers,
      signal: AbortSignal.any([options.signal, silence.signal]),
    })
    if (!response.ok || !response.body) throw new Error(`${url.host} answered ${response.status} for ${path}`)
    for await (const chunk of response.body) {
      timer.refresh()
      yield chunk
    }
  } finally {
    clearTimeout(timer)
    await dispatcher.destroy()
  }
}

function locate(repository: string, path: string): { url: URL; headers: Record<string, string> } {
  const endpoint = (process.env.HF_ENDPOINT?.trim() || 'https://huggingface.co').replace(/\/+$/, '')
  const address = `${endpoint}/${repository}/resolve/main/${path}`
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) throw new Error('HF_ENDPOINT is not an http(s) URL')
  const url = new URL(address)
  if (!url.username) return { url, headers: {} }
  // fetch refuses a URL that holds a password, and quotes the password as it does.
  const login = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64')
  url.username = ''
  url.password = ''
  return { url, headers: { authorization: `Basic ${login}` } }
}

/** Like curl, takes a bare `host:port` to mean an HTTP proxy. */
function proxyFrom(variable: string): string {
  const proxy = (process.env[variable] || process.env[variable.toUpperCase()] || '').trim()
  return proxy === '' || proxy.includes('://') ? proxy : `http://${proxy}`
}
