// The dashboard in Chromium, against the real server and database. Only the LLM is scripted.
import { once } from 'node:events'
import { scriptedModel } from '@cairn/sdk/testing'
import axe from 'axe-core'
import { afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { hasBrowser, newPage } from './support/browser.js'
import { afterFile } from './support/cleanup.js'
import { fillWithExample } from './support/example-memory.js'
import { newUser } from './support/home.js'
import { open } from './support/index.js'
import { anyDatabase, replica } from './support/server.js'

const ANSWER = 'For its row locks [1: "row locks"].'
const eventually = (read) => expect.poll(read, { timeout: 60_000 })

describe.runIf(hasBrowser)('the dashboard', () => {
  let [database, memory, url, example, page, faults] = []

  const visit = (path, scope, on = page) => on.goto(`${url}/#${path}${path.includes('?') ? '&' : '?'}scope=${scope}`)
  const press = (name, on = page) => on.getByRole('button', { name, exact: true }).click()
  const see = (text, on = page) => on.getByText(text).first().waitFor()
  const dialog = () => page.getByRole('dialog')
  const statusOf = async ({ id }) => (await memory.get({ id })).status

  async function signIn(on, grant) {
    const made = await memory.createKey(grant)
    await on.goto(url)
    await on.getByLabel('API key').fill(made.key)
    await press('Sign in', on)
    await on.getByRole('link', { name: 'Search' }).waitFor()
    return made
  }

  beforeAll(async () => {
    database = await anyDatabase()
    const options = { url: database, embedder: 'none', llm: scriptedModel([ANSWER]) }
    ;({ memory, url } = await replica(options, { dashboard: true }))
    example = await fillWithExample(memory)
    ;({ page, faults } = await newPage(afterFile))
    await signIn(page, { scope: '**', role: 'admin', holder: 'user:ines' })
  })
  afterEach(() => expect(faults.splice(0)).toEqual([]))

  test('finds as one types, shows why, looks back in time, and counts none of it as use', async () => {
    await visit('/timeline', 'harbor')
    await page.keyboard.press('/')
    await page.getByRole('searchbox').pressSequentially('deploy ferry')
    const hit = page.locator('.hit', { hasText: 'convention' }).first()

    await eventually(() => hit.locator('mark').allTextContents()).toEqual(['deploy', 'ferry'])
    expect(await hit.textContent()).toMatch(/Tuesdays.*keyword\d/)

    await page.getByLabel('As of').fill(new Date(Date.now() - 40 * 86_400_000).toISOString().slice(0, 10))
    await page.reload()
    await eventually(() => hit.textContent()).toContain('Thursdays')
    expect(await memory.strength({ id: example.deploys.id })).toMatchObject({ uses: 0 })
  })

  test('says of a hit what overtakes or contradicts it, and where in its document it stands', async () => {
    const scope = 'cited'
    const byRules = await open({ url: database, embedder: 'none', worker: false })
    const hit = (text) => page.locator('.hit', { has: page.locator('div:not(.doubt) > a', { hasText: text }) })
    for (const [at, text] of Object.entries({ '2025-01-01': 'I live in Porto.', '2025-06-01': 'I live in Faro.' })) {
      await memory.capture({ scope, session: at, turns: [{ speaker: 'Ana', text, at }] })
      await byRules.reflect({ scope })
    }
    await memory.addDocument({
      scope,
      source: '/trips/guide.md',
      content: '# Guide\n\n## North\n\nPorto has a harbour.',
    })

    await visit('/search?q=Porto', scope)
    await eventually(() => hit('I live in Porto.').textContent()).toMatch(/overtaken by .*Faro/)
    expect(await hit('has a harbour').locator('.caption').textContent()).toMatch(/^Guide.* guide\.md, lines \d–5/)
    await visit('/search?q=seat', 'harbor')
    await eventually(() => hit('10 minutes').textContent()).toContain('contradicted by A seat is held for 15 minutes')
  })

  test("shows a decision record's number, status and bearing, and a skill's parameters", async () => {
    const scope = 'paged'
    const first = await memory.decide({ scope, title: 'Use MySQL' })
    await memory.decide({ scope, title: 'Use Postgres', supersedes: 1 })
    const metadata = { parameters: [{ name: 'who', default: 'all' }] }
    const skill = await memory.remember({ scope, kind: 'skill', key: 'greet', text: 'Greet {{who}}.', metadata })
    await memory.settle()

    await visit(`/memory/${first.id}`, scope)
    await eventually(() => page.locator('.padded .caption').textContent()).toBe('Use MySQL record 1 superseded')
    await page.getByRole('link', { name: '2. Use Postgres' }).waitFor()
    await visit(`/memory/${skill.id}`, scope)
    await see('default: all')
  })

  test('shows the very pack that an agent gets, and what was left out of it', async () => {
    const pack = await memory.context({ scope: 'harbor/**', query: 'deploy', maxTokens: 120, peek: true })

    await visit('/search/context?q=deploy&tokens=120', 'harbor')

    await eventually(() => page.locator('pre').textContent()).toBe(pack.text)
    await see((await memory.get({ id: pack.excluded[0].id })).text)
  })

  test('answers a question, whose citation opens a memory in its conversation', async () => {
    await visit('/search/ask?kind=decision', 'harbor')
    await page.getByRole('searchbox').fill('Why are bookings in Postgres?')
    await page.keyboard.press('Enter')
    await page.getByRole('link', { name: 'Source 1' }).click()

    expect(page.url()).toContain(example.postgres.id)
    await eventually(() => page.locator('.speaker').allTextContents()).toEqual([
      'Ines',
      'assistant',
      'Ines',
      'assistant',
      'Tomas',
    ])
    await see('stated-by-caller')
  })

  test('reviews by keyboard, one at a time and in bulk, and settles a contradiction', async () => {
    const scope = 'reviewed'
    const candidates = []
    for (const name of ['first', 'second', 'third', 'fourth'])
      candidates.push(await memory.propose({ scope, text: `The ${name} claim` }))
    const home = (object) =>
      memory.remember({
        scope,
        text: `Ana lives in ${object}`,
        subject: 'Ana',
        predicate: 'lives in',
        object,
        at: '2025-01-01',
      })
    const homes = [await home('Porto'), await home('Faro')]
    await visit('/review', scope)
    await see('Tick all 4')

    for (const key of ['j', 'r']) await page.keyboard.press(key)
    await see('Rejected 1 candidate.')
    for (const key of ['x', 'j', 'x', 'a']) await page.keyboard.press(key)
    await see('Approved 2 candidates.')
    expect(await Promise.all(candidates.map(statusOf))).toEqual(['candidate', 'rejected', 'active', 'active'])

    await page.getByRole('link', { name: 'Contradictions' }).click()
    await see('The earlier')
    await page.keyboard.press('l')
    await see('No contradictions')
    expect(await Promise.all(homes.map(statusOf))).toEqual(['superseded', 'active'])
  })

  test('edits a memory and shows the difference, pins it, forgets it and recovers it', async () => {
    const { id } = await memory.remember({ scope: 'edited', text: 'The office opens at nine' })
    await visit(`/memory/${id}`, 'edited')

    await press('Edit')
    await dialog().getByRole('textbox', { name: 'Text', exact: true }).fill('The office opens at ten')
    await press('Save')
    await page.waitForURL((address) => !address.hash.includes(id))
    await eventually(() => page.locator('del, ins').allTextContents()).toEqual(['nine', 'ten'])
    await press('Pin')
    await see('Unpin')
    await press('Forget')
    await press('Recover')
    await see('Recovered.')

    const { items } = await memory.history({ id })
    expect(items[1]).toMatchObject({ text: 'The office opens at ten', author: 'user:ines', pinned: true })
    expect(items[1].moves.map(({ type }) => type)).toEqual(['recorded', 'updated', 'trashed', 'recovered'])
  })

  test("offers no edit of a document's text, which would cut it off from its chunks", async () => {
    const { id } = await memory.addDocument({ scope: 'filed', source: '/guide.md', content: 'Porto has a harbour.' })
    await visit(`/memory/${id}`, 'filed')

    await press('Edit')

    await see('only its tags can change')
    await press('Cancel')
    await expect(memory.supersede({ id, text: 'Another' })).rejects.toMatchObject({ code: 'INVALID_STATE' })
  })

  test('erases after a preview of all that goes, and keeps none of it on the page', async () => {
    const scope = 'erased'
    const { ids } = await memory.capture({ scope, session: 'call', turns: [{ speaker: 'Bo', text: 'It is ZEBRA-41' }] })
    await memory.remember({ scope, text: 'The door code is ZEBRA-41', sources: ids })
    await memory.remember({ scope, text: 'The door is green' })
    await visit('/search', scope)
    await page.getByRole('link', { name: 'It is ZEBRA-41' }).click()

    await press('Erase')
    await see('The door code is ZEBRA-41', dialog())
    expect((await memory.stats({ scope })).memories).toBe(3)
    await press('Erase 2 memories')

    await see('The door is green')
    expect(await page.content()).not.toContain('ZEBRA')
    expect((await memory.list({ scope })).items).toMatchObject([{ text: 'The door is green' }])
  })

  test('shows how to begin, and then what arrives, with no reload', async () => {
    await visit('/', 'live')
    await see('Nothing is remembered here yet')
    await memory.remember({ scope: 'live', text: 'The first thing' })
    await see('Growth')

    await page.getByRole('link', { name: 'Timeline' }).click()
    await see('The first thing')
    await page.waitForRequest((request) => request.postData()?.includes('"wait":25'))
    await memory.remember({ scope: 'live/below', text: 'The second thing' })

    await eventually(() => page.locator('.moment a').allTextContents()).toEqual(['The second thing', 'The first thing'])
  })

  test('brings in the links of a node that is clicked', async () => {
    await visit('/graph?of=Mara', 'harbor')
    await see('2 nodes')

    const { x, y } = await page.locator('.canvas [role=img]').evaluate((holder) => {
      const { x, y } = holder._cyreg.cy.nodes('.claim').renderedPosition()
      return { x, y }
    })
    await page.locator('.canvas').click({ position: { x, y } })

    await page.getByRole('button', { name: 'names Payments worker' }).waitFor()
  })

  test('makes and revokes a key, simulates a rule before it is saved, backs up and verifies', async () => {
    await visit('/admin', 'harbor')
    await press('New key')
    await page.getByLabel('What it is for').fill('Kiosk')
    await press('Make the key')
    const headers = { authorization: `Bearer ${await dialog().locator('code').textContent()}` }
    const whoami = () => fetch(`${url}/v1/whoami`, { method: 'POST', headers }).then((response) => response.json())
    expect(await whoami()).toMatchObject({ grants: [{ scope: 'harbor', role: 'reader' }] })
    await press('Close')
    await press('Revoke Kiosk')
    await press('Revoke')
    await see('revoked')
    expect(await whoami()).toMatchObject({ error: { code: 'UNAUTHENTICATED' } })

    await visit('/admin/policies', 'harbor/booking')
    await press('New rule')
    await page.getByLabel('Kind', { exact: true }).selectOption('turn')
    await page.getByLabel('Days', { exact: true }).fill('50')
    await press('Simulate')
    await see('Archived 5')
    await press('Save')
    await see('Archived 5', dialog())
    expect((await memory.configure({ scope: 'harbor/booking' })).retention).toEqual([])
    await press('Save', dialog())
    await see('Saved.')
    expect((await memory.configure({ scope: 'harbor/booking' })).retention).toEqual([
      { action: 'archive', kind: ['turn'], days: 50 },
    ])

    await visit('/admin/backups', 'harbor')
    await press('Back up now')
    await see('manual')
    await visit('/admin/verify', 'harbor')
    await press('Sign a checkpoint')
    await see('Intact, and signed.')
  })

  test('shows markup as text wherever it is, and its policy would run none', async () => {
    const scope = 'marked-up'
    const text = '<script>window.ran = true</script> <img src=x onerror="window.ran = true"> payload'
    const { ids } = await memory.capture({ scope, session: text, turns: [{ speaker: text, text }] })
    const { id } = await memory.propose({ scope, text, title: text, tags: [text], metadata: { text }, sources: ids })
    await memory.registerAgent({ scope, card: { name: text, description: text, skills: [] } })

    for (const path of [
      '/search?q=payload',
      '/search/context?q=payload',
      `/memory/${id}`,
      '/review',
      '/graph',
      '/timeline',
      '/agents',
    ]) {
      await visit(path, scope)
      await see('window.ran = true')
      expect(await page.locator('main script, main img').count(), path).toBe(0)
    }
    expect(await page.evaluate(() => window.ran)).toBeUndefined()

    await expect(page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), text)).rejects.toThrow(
      /TrustedHTML/,
    )
    await eventually(() => faults.splice(0).join()).toContain('TrustedHTML')
  })

  test('offers a reader no change, refuses one that it sends anyway, and ends with its key', async () => {
    const { page: reader } = await newPage()
    const key = await signIn(reader, { scope: 'harbor/booking', role: 'reader' })
    await see('What is remembered in harbor/booking', reader)
    const buttons = () =>
      reader
        .getByRole('main')
        .getByRole('button', { name: /Edit|Pin|Forget|Erase|Approve|Reject/ })
        .count()

    await reader.goto(`${url}/#/review`)
    await see('The claim', reader)
    await reader.waitForURL(/#\/review\?scope=harbor/)
    expect(await buttons()).toBe(0)
    await visit(`/memory/${example.deploys.id}`, 'harbor/booking', reader)
    await see('Version 2', reader)
    expect(await buttons()).toBe(0)
    expect(await reader.getByRole('link', { name: 'Admin' }).count()).toBe(0)
    const forget = (id) => {
      const headers = { 'cairn-session': localStorage.getItem('cairn / session') }
      return fetch('v1/forget', { method: 'POST', headers, body: JSON.stringify({ id }) }).then(({ status }) => [
        status,
        document.cookie,
      ])
    }
    expect(await reader.evaluate(forget, example.deploys.id)).toEqual([403, ''])
    await visit('/search', 'harbor/payments', reader)
    await see('that takes the role reader', reader)

    await memory.revokeKey({ id: key.id })
    await visit('/agents', 'harbor/booking', reader)
    await reader.getByLabel('API key').waitFor()
  })

  test('has no serious finding by axe on any page, and none is wider than a phone', async () => {
    const pages = {
      '/': 'Intact',
      '/search?q=deploy': 'keyword',
      '/search/context': 'Left out',
      [`/memory/${example.deploys.id}`]: 'rests on',
      '/review': 'refund-incident',
      '/review/contradictions': 'The later',
      '/graph': 'Payments worker',
      '/timeline?kind=task': 'escalated',
      '/agents': 'Offer again',
      '/admin': 'Support bot',
      '/admin/grants': 'user:ines',
      '/admin/policies': 'Simulation',
      '/admin/audit?outcome=refused': 'FORBIDDEN',
      '/admin/backups': 'Back up now',
      '/admin/verify': 'Levels of proof',
    }
    await fetch(`${url}/v1/forget`, {
      method: 'POST',
      headers: { authorization: `Bearer ${(await memory.createKey({ scope: 'harbor', role: 'reader' })).key}` },
      body: JSON.stringify({ id: example.postgres.id }),
    })
    await page.evaluate(axe.source)
    const findings = []
    async function check(where, options = {}) {
      const { violations, passes } = await page.evaluate((given) => window.axe.run(given), options)
      expect(passes.length).toBeGreaterThan(0)
      for (const { id, impact, nodes } of violations) {
        if (['serious', 'critical'].includes(impact)) findings.push(`${where}: ${id} at ${nodes[0].html}`)
      }
    }

    for (const [path, sign] of Object.entries(pages)) {
      await page.setViewportSize({ width: 1280, height: 800 })
      await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' })
      await visit(path, 'harbor')
      await see(sign)
      await eventually(() => page.locator('.loading').count()).toBe(0)
      await check(path)
      await page.setViewportSize({ width: 360, height: 800 })
      await page.emulateMedia({ colorScheme: 'dark' })
      await page.waitForFunction(() => document.documentElement.style.colorScheme === 'dark')
      await eventually(async () => [path, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
        path,
        360,
      ])
      await check(`${path}, dark on a phone`, {
        runOnly: ['color-contrast', 'button-name', 'scrollable-region-focusable'],
      })
    }

    expect(findings).toEqual([])
  })

  test('`cairn ui` signs one browser in as the owner, and stops at Ctrl-C', async () => {
    const user = newUser({ CAIRN_URL: await anyDatabase(), CAIRN_EMBEDDER: 'none' })
    const child = user.start(process.execPath, [user.bin, 'ui', '--port', '0', '--json'])
    onTestFinished(() => child.kill('SIGKILL'))
    const { url: link } = JSON.parse(await once(child.stdout, 'data'))
    const { page: owner } = await newPage()

    await owner.goto(link)
    await see('Nothing is remembered here yet', owner)
    expect(await owner.locator('.who').innerText()).toBe('local\nadmin')
    expect(owner.url()).not.toContain('sign-in')
    await press('Sign out', owner)
    await owner.getByLabel('API key').waitFor()
    await owner.goto(link)
    await see('This link has been used', owner)

    child.kill('SIGINT')
    expect(await once(child, 'exit')).toEqual([0, null])
  })
})
