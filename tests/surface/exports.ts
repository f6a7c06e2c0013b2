import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { root } from '../../scripts/fingerprint.js'

const parse = (file) => ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true)
const isExported = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)

/** Each name that a file exports, with its declaration if that is in the same package. It reads syntax alone. */
function exportsOf(file) {
  return parse(file).statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement)) {
      const from = statement.moduleSpecifier?.text
      const inner = from?.startsWith('.') ? exportsOf(join(dirname(file), from.replace(/js$/, 'ts'))) : []
      return statement.exportClause.elements.map(({ name, propertyName = name }) => ({
        ...inner.find((each) => each.name === propertyName.text),
        name: name.text,
      }))
    }
    const nodes = isExported(statement) ? (statement.declarationList?.declarations ?? [statement]) : []
    return nodes.map((node) => ({ name: node.name.text, node }))
  })
}

function linesOf({ name, node }) {
  if (node && ts.isFunctionDeclaration(node)) {
    const needed = node.parameters.filter((each) => !(each.questionToken || each.initializer || each.dotDotDotToken))
    return [name, `${name} needs ${needed.length} of its arguments`]
  }
  const members = node && ts.isInterfaceDeclaration(node) ? node.members.filter((member) => member.name) : []
  return [name, ...members.map((member) => `${name}.${member.name.getText()}${member.questionToken ? '?' : ''}`)]
}

/** One line for each export of each package, and for each member of an exported interface. */
export async function exportLines() {
  const folders = ['.', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)]
  const lines = []
  for (const folder of folders.map((each) => join(root, each))) {
    const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const { entry } = (await import(join(folder, 'tsup.config.ts'))).default
    for (const subpath of Object.keys(exports).filter((path) => !path.startsWith('./internal'))) {
      const file = join(folder, entry[subpath === '.' ? 'index' : subpath.slice(2)] ?? 'none')
      if (existsSync(file))
        lines.push(
          ...exportsOf(file)
            .flatMap(linesOf)
            .map((line) => `export ${name}${subpath.slice(1)} ${line}`),
        )
    }
  }
  return lines
}
