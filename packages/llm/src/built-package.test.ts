import { execFile } from 'node:child_process'
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'tsup'
import { beforeAll, describe, expect, test } from 'vitest'
import { modelFolder, useHub } from './servers.fixture.js'
import { modelAvailable } from './testing.js'

describe.skipIf(!(await modelAvailable()))('a program on the built package', () => {
  let built = ''

  beforeAll(async () => {
    // Inside the package, so that the build finds the package's dependencies.
    const cache = fileURLToPath(new URL('../.cache', import.meta.url))
    await mkdir(cache, { recursive: true })
    built = await mkdtemp(join(cache, 'built-'))
    const source = (name) => fileURLToPath(new URL(`${name}.ts`, import.meta.url))
    await build({
      entry: { index: source('index'), 'model-worker': source('model-worker') },
      outDir: built,
      format: 'esm',
      config: false,
      silent: true,
    })
    const manifest = { type: 'module', imports: { '#model-worker': './model-worker.js' } }
    await writeFile(join(built, 'package.json'), JSON.stringify(manifest))
    return () => rm(built, { recursive: true })
  })

  const run = (body) =>
    promisify(execFile)(process.execPath, [
      '--input-type=module',
      '--eval',
      `import { localEmbedder } from '${pathToFileURL(join(built, 'index.js'))}'
       const embedder = localEmbedder()
       ${body}`,
    ])
  const printSize = `console.log((await embedder.embed(['door'], { purpose: 'query' }))[0].length)`

  test('exits with an idle model that it never closed, and never loads ONNX Runtime itself', async () => {
    const libraries = `console.log(process.report.getReport().sharedObjects.filter((name) => /onnx/.test(name)))`
    expect((await run(`${printSize}\n${libraries}`)).stdout).toBe('384\n[]\n')
  })

  test('exits cleanly after a close in mid-batch', async () => {
    const result = await run(`
      embedder.embed(Array(50000).fill('the harbour log'), { purpose: 'document' }).catch((e) => console.log(e.code))
      ${printSize}
      await embedder.close()
      console.log('closed')`)
    expect(result).toEqual({ stdout: '384\nCLOSED\nclosed\n', stderr: '' })
  })

  test('two programs download at once, with progress on stderr alone, and a third finds the cache', async () => {
    const waiting = []
    const hub = await useHub(async (request, response) => {
      const path = request.url.split('/resolve/main/')[1]
      const bytes = await readFile(join(modelFolder, path))
      if (!path.endsWith('.onnx')) return response.end(bytes)
      // Neither gets the second half of the weights before both have the first.
      response.write(bytes.subarray(0, 1e7))
      if (waiting.push(response) === 2) for (const each of waiting) each.end(bytes.subarray(1e7))
    })

    for (const { stdout, stderr } of await Promise.all([run(printSize), run(printSize)])) {
      expect(stdout).toBe('384\n')
      expect(stderr).toMatch(/^Downloading the model .*Downloaded/s)
    }
    await hub.stop()
    expect(await run(printSize)).toEqual({ stdout: '384\n', stderr: '' })
  })
})
