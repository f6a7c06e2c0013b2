import { type IdentifierNode, PostgresQueryCompiler, type RawNode } from 'kysely'

/**
 * Where things are in one database. The store's SQL always says `cairn.memories`, `cairn_jobs.job` and
 * `pgvector.halfvec`, and each of those three schemas is replaced as the statement is compiled.
 */
export interface Layout {
  cairn: string
  cairn_jobs: string
  /** Quoted, if it needs to be. */
  pgvector: string
}

const NAMED_SCHEMA = /\b(cairn|cairn_jobs|pgvector)(?=\.)/g

/** It sees only the text that is written in the source. Values travel as parameters, which it never touches. */
export class LayoutCompiler extends PostgresQueryCompiler {
  constructor(private readonly layout: Layout) {
    super()
  }

  protected override visitRaw(node: RawNode): void {
    const place = (name: string): string => this.layout[name as keyof Layout]
    super.visitRaw({ ...node, sqlFragments: node.sqlFragments.map((text) => text.replace(NAMED_SCHEMA, place)) })
  }

  protected override visitIdentifier(node: IdentifierNode): void {
    const { name } = node
    super.visitIdentifier(name === 'cairn' || name === 'cairn_jobs' ? { ...node, name: this.layout[name] } : node)
  }
}
