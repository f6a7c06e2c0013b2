import { mkdir, rename, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { makeTemplate } from './embedded/template.js'

const [file = 'dist/template.tgz'] = process.argv.slice(2)
const draft = `${file}.${process.pid}`
await mkdir(dirname(file), { recursive: true })
await writeFile(draft, await makeTemplate())
await rename(draft, file)
