import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { afterFile } from './cleanup.js'

const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))
const executablePath = process.env.CAIRN_CHROMIUM || ['chromium', 'google-chrome'].flatMap(onPath).find(existsSync)

export const hasBrowser = executablePath !== undefined
if (!hasBrowser) {
  const lack = 'There is no chromium on PATH, and CAIRN_CHROMIUM names none.'
  if (process.env.CAIRN_REQUIRE_BROWSER) throw new Error(lack)
  process.stderr.write(`${lack} The dashboard's browser tests are skipped.\n`)
}

let launched: Promise<import('playwright-core').Browser> | undefined

async function launch() {
  const { chromium } = await import('playwright-core')
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  afterFile(() => browser.close())
  return browser
}

/** A browser with nothing stored. `faults` gathers what its pages threw, what the policy blocked, and any other host. */
export async function newPage(closeWith = onTestFinished) {
  launched ??= launch()
  const context = await (await launched).newContext({ viewport: { width: 1280, height: 800 } })
  closeWith(() => context.close())
  const page = await context.newPage()
  const faults = []
  page.setDefaultTimeout(60_000)
  page.on('pageerror', (error) => faults.push(error.message))
  page.on(
    'console',
    (line) => line.type() === 'error' && !/^Failed to load resource/.test(line.text()) && faults.push(line.text()),
  )
  page.on('request', (request) => /^(data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()))
  return { page, faults }
}
