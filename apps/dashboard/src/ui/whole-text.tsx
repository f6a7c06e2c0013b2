import { type ReactNode, useState } from 'react'
import { blocksOf } from '../text/blocks.js'
import { clip, number } from '../text/format.js'

/** A longer text is read as a page, and not as a statement. */
const LONGEST_STATEMENT = 280
/** A longer one would push all else about it out of sight. */
const LONGEST_UNFOLDED = 2000

/** A memory's text, character for character. Its Markdown is only given weight, and never run. */
export function WholeText({ text }: { text: string }): ReactNode {
  const [isUnfolded, setUnfolded] = useState(false)
  const isFolded = !isUnfolded && text.length > LONGEST_UNFOLDED
  const isStatement = text.length <= LONGEST_STATEMENT && !text.includes('\n')
  return (
    <>
      <p className={`remembered ${isStatement ? 'large' : ''}`} dir="auto">
        {blocksOf(isFolded ? clip(text, LONGEST_UNFOLDED / 2) : text).map(({ at, text, sort }) =>
          sort === 'heading' ? <strong key={at}>{text}</strong> : sort === 'code' ? <code key={at}>{text}</code> : text,
        )}
      </p>
      {isFolded && (
        <button type="button" className="button small unfold" onClick={() => setUnfolded(true)}>
          Show all {number(text.length)} characters
        </button>
      )}
    </>
  )
}
