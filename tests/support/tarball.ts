import { readFileSync } from 'node:fs'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'

/** What publint and are-the-types-wrong find, for a package that is ESM alone. */
export async function faultsIn(tarball) {
  const bytes = new Uint8Array(readFileSync(tarball))
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' })
  const { problems } = await checkPackage(createPackageFromTarballData(bytes))
  const forEsm = problems.filter((problem) => !['node10', 'node16-cjs'].includes(problem.resolutionKind))
  return [...messages, ...forEsm]
}
