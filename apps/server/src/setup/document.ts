import { isDeepStrictEqual } from 'node:util'
import { isObject, Malformed, type Path, type Syntax } from './syntax.js'

/** A configuration file's text, read and edited by path. It is parsed again after each edit, so it stays valid. */
export class Document {
  private value: unknown

  constructor(
    private readonly syntax: Syntax,
    public text: string,
  ) {
    this.value = syntax.parse(text)
  }

  /** Throws if something on the way is not the object or list that the path takes it for. */
  get(path: Path): unknown {
    let value = this.value
    for (const [depth, step] of path.entries()) {
      if (value === undefined) break
      const isIndex = typeof step === 'number'
      if (isIndex ? !Array.isArray(value) : !isObject(value)) {
        const place = depth > 0 ? `under ${path.slice(0, depth).join('.')}` : 'at its top'
        throw new Malformed(`must have ${isIndex ? 'a list' : 'an object'} ${place}`)
      }
      value = (value as Record<string, unknown>)[step]
    }
    return value
  }

  list(path: Path): unknown[] {
    this.get([...path, 0])
    return (this.get(path) as unknown[] | undefined) ?? []
  }

  set(path: Path, value: unknown): void {
    if (!isDeepStrictEqual(this.get(path), value)) this.change(this.syntax.set(this.text, path, value))
  }

  remove(path: Path): void {
    if (this.get(path) !== undefined) this.change(this.syntax.remove(this.text, path))
  }

  /** Removes an object or a list that holds nothing, not even a comment. */
  prune(path: Path): void {
    const value = this.get(path)
    if (typeof value !== 'object' || value === null || Object.keys(value).length > 0) return
    const without = this.syntax.remove(this.text, path)
    const marks = (text: string) => text.split(/\/\/|\/\*|#/).length
    if (marks(without) === marks(this.text)) this.change(without)
  }

  private change(text: string): void {
    this.value = this.syntax.parse(text)
    this.text = text
  }
}
