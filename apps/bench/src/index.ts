import { mkdtempSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { localEmbedder, localReranker } from '@cairn/llm'
import { CairnError, type Embedder, type Reranker } from '@cairn/sdk'
import { Command, InvalidArgumentError, Option } from 'commander'
import envPaths from 'env-paths'
import { type AnswersOptions, answers } from './answers/answers.js'
import type { Bench, Part } from './bench.js'
import { queriesOf } from './data/corpus.js'
import { heldOutOf, readDataSets } from './data/histories.js'
import { Databases } from './databases.js'
import { backup, kills, verifying, writers } from './faults/parts.js'
import { cachedEmbedder, cachedReranker } from './models/cached-models.js'
import { quality, type SystemName, systemNames } from './quality/quality.js'
import { reflection } from './quality/reflection.js'
import { steps } from './quality/steps.js'
import { note, render } from './report.js'
import { dashboard } from './server/dashboard.js'
import { httpCost } from './server/http-cost.js'
import { replicas } from './server/replicas.js'
import { documents } from './speed/documents.js'
import { embedding } from './speed/embedding.js'
import { encryption } from './speed/encryption.js'
import { endToEnd } from './speed/end-to-end.js'
import { exactness } from './speed/exactness.js'
import { growth, tenants } from './speed/growth.js'
import { hook } from './speed/hook.js'
import { memory } from './speed/memory.js'
import { cli, start } from './speed/starts.js'
import { vault } from './speed/vault.js'
import { versus } from './speed/versus.js'
import { walks } from './speed/walks.js'

interface Options extends AnswersOptions {
  only: string[]
  systems: readonly SystemName[]
  heldOut?: boolean
  server?: string
  databases: readonly string[]
  scale: number
  keep?: string
  cache: string
  mem0: boolean
}

function partsFor(systems: readonly SystemName[], llms: AnswersOptions = {}): Record<string, Part> {
  const speed = { versus, 'end-to-end': endToEnd, embedding, memory, growth, tenants, exactness, cli, hook, start }
  return {
    quality: quality(systems),
    steps,
    reflection,
    answers: answers(llms),
    ...speed,
    walks,
    documents,
    encryption,
    vault,
    verify: verifying,
    writers,
    backup,
    kills,
    http: httpCost,
    replicas,
    dashboard,
  }
}

async function run(data: string, options: Options): Promise<void> {
  // Only the reader and the judge may cost money, whatever the shell has set for everyday use.
  process.env.CAIRN_LLM = 'none'
  const sets = readDataSets(data)
  const cache = resolve(options.cache)
  const folder = options.keep ? resolve(options.keep, 'cairn-bench') : mkdtempSync(join(tmpdir(), 'cairn-bench-'))
  const models = { embedder: localEmbedder(), reranker: localReranker() }
  let embedder: Promise<Embedder> | undefined
  let reranker: Reranker | undefined
  const bench: Bench = {
    sets: options.heldOut ? sets.map(heldOutOf) : sets,
    source: sets.reduce((most, set) => (queriesOf(set).length > queriesOf(most).length ? set : most)),
    databases: new Databases(folder, options.server, options.databases),
    embedder: () => (embedder ??= cachedEmbedder(models.embedder, cache)),
    reranker: () => (reranker ??= cachedReranker(models.reranker, cache)),
    mem0: options.mem0 ? join(cache, 'mem0') : undefined,
    sized: (turns) => Math.ceil(turns * options.scale),
  }
  const tidy = async () => options.keep || bench.databases.removeAll()
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => tidy().finally(() => process.exit(130)))

  console.log(
    `Node ${process.versions.node}, ${process.platform}, ${availableParallelism()} cores (${cpus()[0]?.model})`,
  )
  try {
    for (const [name, part] of Object.entries(partsFor(options.systems, options))) {
      if (options.only.includes(name)) for await (const table of part(bench)) process.stdout.write(render(table))
    }
  } finally {
    await Promise.all([models.embedder.close(), models.reranker.close()])
    await tidy()
  }
}

function listOption(flags: string, what: string, names: readonly string[]): Option {
  return new Option(flags, `${what}, with commas: ${names.join(', ')}`).default(names, 'all').argParser((text) => {
    const chosen = text.split(',').map((name) => name.trim())
    if (chosen.every((name) => names.includes(name))) return chosen
    throw new InvalidArgumentError(`Choose from ${names.join(', ')}.`)
  })
}

function llm(text: string): AnswersOptions['reader'] {
  try {
    return text.startsWith('{') ? JSON.parse(text) : text
  } catch {
    throw new InvalidArgumentError('Give PROVIDER:MODEL, or the `llm` option as JSON.')
  }
}

function positive(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text)
  throw new InvalidArgumentError('Give a number above 0.')
}

await new Command('npm run bench --')
  .description("Measures Cairn's recall and speed, and prints Markdown tables.")
  .argument('<data>', 'a folder of histories, or of such folders')
  .addOption(listOption('--only <parts>', 'the parts to run', Object.keys(partsFor([]))))
  .addOption(listOption('--systems <names>', 'what "quality" compares', systemNames))
  .addOption(new Option('--server <url>', 'a Postgres server to make databases on').env('DATABASE_URL'))
  .option('--held-out', 'only the histories that were kept out of the tuning')
  .addOption(listOption('--databases <kinds>', 'where to measure', ['embedded', 'server']))
  .option('--scale <factor>', 'multiplies the sizes that speed is measured at', positive, 1)
  .option('--keep <folder>', 'keep the loaded databases, and use them again next time')
  .option('--cache <folder>', 'for embeddings, rerank scores and mem0', envPaths('cairn-bench', { suffix: '' }).cache)
  .option('--reader <llm>', 'the LLM that "answers" asks: PROVIDER:MODEL, or JSON', llm)
  .option('--judge <llm>', 'the LLM that grades its answers', llm)
  .option('--questions <count>', 'the most questions of each data set for "answers"', positive)
  .option('--no-mem0', 'neither install nor measure mem0')
  .addHelpText('after', '\nExample:\n  npm run bench -- ./data --only quality,versus')
  .action(run)
  .parseAsync()
  .catch((error: unknown) => {
    if (!(error instanceof CairnError)) throw error
    note(`${error.code}: ${error.message}\n${error.hint}`)
    process.exitCode = 1
  })
