import { diffWordsWithSpace } from 'diff'
import { type ReactNode, useMemo } from 'react'

const PATIENCE_MS = 200

/** What changed between two texts, word by word. If that takes too long to work out, all of it did. */
export function Difference({ before, after }: { before: string; after: string }): ReactNode {
  const changes = useMemo(() => diffWordsWithSpace(before, after, { timeout: PATIENCE_MS }), [before, after])
  let at = 0
  return (
    <p className="remembered" dir="auto">
      {changes?.map(({ value, added, removed }) => {
        const Tag = added ? 'ins' : removed ? 'del' : 'span'
        at += value.length
        return <Tag key={at}>{value}</Tag>
      }) ?? (
        <>
          <del>{before}</del> <ins>{after}</ins>
        </>
      )}
    </p>
  )
}
