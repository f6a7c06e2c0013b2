import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build, type Metafile } from 'esbuild'

const [SOURCE, STAGING, TARGET] = ['apps/dashboard/src', '.cache/dashboard', 'dist/dashboard']

/** Bundles the dashboard with its libraries, so that it loads nothing from elsewhere and they need not be installed. */
export async function buildDashboard(): Promise<void> {
  console.error('Building the dashboard')
  rmSync(STAGING, { recursive: true, force: true })
  mkdirSync(STAGING)
  const { metafile } = await build({
    entryPoints: ['main.tsx', 'styles/styles.css', 'icon.svg'].map((name) => join(SOURCE, name)),
    outdir: join(STAGING, 'assets'),
    entryNames: '[name]-[hash]',
    loader: { '.woff2': 'file', '.svg': 'copy' },
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: ['chrome123', 'firefox125', 'safari17.5'],
    legalComments: 'none',
    metafile: true,
    logLevel: 'error',
  })

  const outputs = Object.keys(metafile.outputs).map((path) => basename(path))
  const page = readFileSync(join(SOURCE, 'index.html'), 'utf8').replace(/(?<=assets\/)(\w+)(\.\w+)/g, (_, stem, type) =>
    String(outputs.find((name) => name.startsWith(`${stem}-`) && name.endsWith(type))),
  )
  writeFileSync(join(STAGING, 'index.html'), page)
  writeFileSync(join(STAGING, 'LICENSES.txt'), licencesOf(metafile))
  rmSync(TARGET, { recursive: true, force: true })
  renameSync(STAGING, TARGET)
}

function licencesOf({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
  const texts = [...new Set(folders)].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
    if (!file) throw new Error(`${name} is bundled into the dashboard, and has no licence file to go with it.`)
    return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`
  })
  return texts.join(`\n${'-'.repeat(80)}\n\n`)
}
