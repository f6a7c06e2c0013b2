// What a browser is served, and how it signs in, over two replicas of one database.
import { signInLink } from '@cairn/sdk/internal/sign-in-link'
import { expect, test, vi } from 'vitest'
import { createHttpHandler } from '../apps/server/src/http.js'
import { databaseUrl, withSql } from './support/index.js'
import { anyDatabase, replica } from './support/server.js'

const database = await anyDatabase()
const [one, other] = [
  await replica({ url: database, embedder: 'none' }, { dashboard: true }),
  await replica({ url: database, embedder: 'none' }, { dashboard: true }),
]
const newKey = () => one.memory.createKey({ scope: 'acme', role: 'writer' })
const post = ({ url }, path, headers, input = {}) =>
  fetch(`${url}/v1/${path}`, { method: 'POST', headers, body: JSON.stringify(input) })
const write = async (to, headers, text = 'Written') =>
  (await post(to, 'remember', headers, { scope: 'acme', text })).status
const linkOf = async (apiKey) => (await signInLink(one.url, { apiKey })).url.split('/').at(-1)

/** The headers that the page then sends. */
async function signIn(headers) {
  const response = await post(one, 'browser/session', headers)
  const { session } = await response.json()
  return { cookie: response.headers.get('set-cookie').split(';')[0], 'cairn-session': session }
}
const withKey = async (made?) => signIn({ authorization: `Bearer ${(made ?? (await newKey())).key}` })

test('the page comes under a strict policy, with all that it names, and no other file does', async () => {
  const page = await fetch(one.url)
  const names = (await page.text()).match(/assets\/[^"]+/g)
  const statusOf = async (path) => (await fetch(`${one.url}/${path}`)).status

  expect(page.headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; script-src 'self';.* frame-ancestors 'none'/,
  )
  expect(page.headers.get('content-security-policy')).not.toMatch(/unsafe|\*|https?:/)
  expect(await Promise.all(names.map(statusOf))).toEqual([200, 200, 200])
  expect(await Promise.all(['assets/..%2Findex.html', 'assets/..%2F..%2Fcairn.js', 'assets/x'].map(statusOf))).toEqual([
    404, 404, 404,
  ])
})

test('it is served under a base path, and only when asked for', async () => {
  const get = (options, path) => createHttpHandler(one.memory, options).fetch(new Request(`http://cairn.test${path}`))
  const mounted = { dashboard: true, basePath: '/memory' }

  expect((await get(mounted, '/memory')).headers.get('location')).toBe('./memory/')
  expect((await get(mounted, '/memory/')).status).toBe(200)
  expect((await get({}, '/')).status).toBe(404)
})

test('the cookie is HttpOnly and SameSite, and Secure behind HTTPS', async () => {
  const authorization = `Bearer ${(await newKey()).key}`
  const cookieFrom = async (origin) =>
    (await post(one, 'browser/session', { authorization, origin })).headers.get('set-cookie')

  expect(await cookieFrom(one.url)).toMatch(/; Max-Age=43200; Path=\/; HttpOnly; SameSite=Strict$/)
  expect(await cookieFrom('https://cairn.test')).toContain('; Secure')
})

test('a session holds on another replica, until it signs out or its key is revoked', async () => {
  const key = await newKey()
  const [leaving, staying] = [await withKey(key), await withKey(key)]
  expect(await write(other, leaving)).toBe(200)

  await fetch(`${other.url}/v1/browser/session`, { method: 'DELETE', headers: leaving })
  expect([await write(one, leaving), await write(one, staying)]).toEqual([401, 200])

  await one.memory.revokeKey({ id: key.id })
  expect(await write(other, staying)).toBe(401)
})

test('another site cannot write with the cookie, nor anyone with half of a session', async () => {
  const session = await withKey()
  const attempt = (headers) => write(one, headers, 'Forged')

  expect(await attempt({ cookie: session.cookie })).toBe(401)
  expect(await attempt({ 'cairn-session': session['cairn-session'] })).toBe(401)
  expect(await attempt({ ...session, 'sec-fetch-site': 'cross-site' })).toBe(403)
  expect(await attempt({ ...session, 'sec-fetch-site': 'same-site' })).toBe(403)
  const preflight = await fetch(`${one.url}/v1/remember`, {
    method: 'OPTIONS',
    headers: { origin: 'https://other.test' },
  })
  expect(preflight.headers.has('access-control-allow-origin')).toBe(false)
  expect((await one.memory.recall({ scope: 'acme', query: 'Forged' })).hits).toEqual([])
})

test('of all who follow a link at once, on any replica, one is signed in', async () => {
  const link = await linkOf((await newKey()).key)

  const answers = await Promise.all(
    [one, other, one, other].map((to) => post(to, 'browser/session', { 'cairn-link': link })),
  )

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401])
})

test('a link expires after ten minutes, and a session after twelve hours', async () => {
  const key = await newKey()
  const madeAgo = (minutes, make) => {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() - minutes * 60_000 })
    return make().finally(() => vi.useRealTimers())
  }
  const follow = async (minutes) =>
    (await post(one, 'browser/session', { 'cairn-link': await madeAgo(minutes, () => linkOf(key.key)) })).status
  const use = async (hours) => write(one, await madeAgo(hours * 60, () => withKey(key)))

  expect([await follow(5), await follow(11), await use(11), await use(13)]).toEqual([200, 401, 200, 401])
})

test('only a valid key makes a link or a session: a session cannot renew itself', async () => {
  const session = await withKey()

  for (const path of ['browser/link', 'browser/session']) {
    expect((await post(one, path, session)).status).toBe(401)
    expect((await post(one, path, { authorization: 'Bearer wrong' })).status).toBe(401)
  }
  await expect(linkOf('wrong')).rejects.toMatchObject({ code: 'UNAUTHENTICATED' })
})

test.runIf(databaseUrl)('the database holds neither the key nor the secret of a session', async () => {
  const key = await newKey()
  const session = await withKey(key)

  const rows = await withSql(database, (sql) => sql("select key, value from cairn.marks where name = 'deposit'"))

  const held = rows.map((row) => `${row.key} ${row.value} ${Buffer.from(row.value, 'base64url')}`).join()
  expect(rows.length).toBeGreaterThan(0)
  for (const secret of [key.key, session['cairn-session'], session.cookie.split('=')[1]])
    expect(held).not.toContain(secret)
})
