import { once } from 'node:events'
import { createServer } from 'node:http'
import { gzipSync } from 'node:zlib'
import { defaultLimits } from '@cairn/core/internal'
import { expect, onTestFinished, test } from 'vitest'
import { download } from './download.js'
import { internet } from './network.js'

const PUBLIC = '93.184.216.34'

/** No socket is opened: names and answers come from these tables. */
function guarded(url, { hosts = {}, redirects = {} } = {}) {
  const fetched = []
  const network = {
    resolve: async (host) => ({ 'site.example': [PUBLIC], ...hosts })[host] ?? Promise.reject(new Error('ENOTFOUND')),
    async fetch({ href }, addresses) {
      fetched.push([href, ...addresses])
      const location = redirects[href]
      return location ? new Response(null, { status: 302, headers: { location } }) : new Response('Hello')
    },
  }
  return { fetched, done: download(url, { limits: defaultLimits, publicOnly: true, network }) }
}

test.each([
  ...['127.0.0.1', '2130706433', '0x7f.1', '0.0.0.0', '10.1.2.3', '172.16.0.1', '192.168.1.1', '100.64.0.1'],
  ...['169.254.0.1', '198.18.0.1', '224.0.0.1', '255.255.255.255', '[::1]', '[::]', '[fd00::1]', '[fe80::1]'],
  ...['[::ffff:10.0.0.1]', '[::10.0.0.1]', '[64:ff9b::10.0.0.1]', '[2002:a00:1::]'],
  ...['inner.example', 'mixed.example', 'missing.example'],
])('%s is refused, named or redirected to', async (host) => {
  const hosts = { 'inner.example': ['10.0.0.1'], 'mixed.example': [PUBLIC, '::1'] }
  const direct = guarded(`http://${host}/`, { hosts })
  await expect(direct.done).rejects.toMatchObject({ code: 'FORBIDDEN' })
  const led = guarded('https://site.example/', { hosts, redirects: { 'https://site.example/': `http://${host}/` } })
  await expect(led.done).rejects.toMatchObject({ code: 'FORBIDDEN' })

  expect([direct.fetched, led.fetched]).toEqual([[], [['https://site.example/', PUBLIC]]])
})

test.each(['file:///notes.md', '/notes.md', 'ftp://site.example/', 'https://ana:pw@site.example/'])(
  '%s is no URL to read',
  async (url) => {
    await expect(guarded(url).done).rejects.toMatchObject({ code: 'INVALID_INPUT' })
  },
)

test('public redirects are followed, but not for ever and not to a file', async () => {
  const from = (to) => guarded('https://site.example/a', { redirects: { 'https://site.example/a': to } }).done

  expect(await from('/b.md')).toMatchObject({ bytes: Buffer.from('Hello'), format: 'markdown' })
  await expect(from('/a')).rejects.toThrow('redirects more than')
  await expect(from('file:///notes.md')).rejects.toThrow('not http')
})

test('the connection goes to the address that was resolved, and reads no more than the limit', async () => {
  const server = createServer(({ url, headers }, response) => {
    if (url === '/gone') return void response.writeHead(404).end()
    response.writeHead(200, { 'content-encoding': 'gzip', 'content-type': 'text/html; charset=koi8-r' })
    response.end(gzipSync(url === '/large' ? Buffer.alloc(1e6) : headers.host))
  }).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  const host = `site.invalid:${server.address().port}`
  const options = {
    limits: { ...defaultLimits, documentBytes: 1000 },
    publicOnly: false,
    network: { ...internet, resolve: async () => ['127.0.0.1'] },
  }

  expect(await download(`http://${host}/`, options)).toEqual({
    bytes: Buffer.from(host),
    format: 'html',
    encoding: 'koi8-r',
  })
  await expect(download(`http://${host}/large`, options)).rejects.toThrow('documentBytes')
  await expect(download(`http://${host}/gone`, options)).rejects.toThrow('answered 404')
})
