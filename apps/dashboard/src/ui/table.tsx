import type { ReactNode } from 'react'

export interface Column<Row> {
  name: string
  cell(row: Row): ReactNode
  /** `main` takes the spare width, and `end` is for numbers and buttons. */
  as?: 'main' | 'end'
}

interface TableProps<Row> {
  rows: Row[]
  keyOf(row: Row): string
  columns: Column<Row>[]
  empty?: ReactNode
}

/** On a phone each row is a block, whose cells show their column's name. */
export function Table<Row>({ rows, keyOf, columns, empty }: TableProps<Row>): ReactNode {
  if (rows.length === 0) return empty
  return (
    <table>
      <thead>
        <tr>
          {columns.map(({ name, as }) => (
            <th key={name} className={as}>
              {name || <span className="unseen">Actions</span>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={keyOf(row)}>
            {columns.map(({ name, cell, as }) => (
              <td key={name} className={as} data-name={name}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
