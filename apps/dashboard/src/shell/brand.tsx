import type { ReactNode } from 'react'

export function Brand(): ReactNode {
  return (
    <div className="brand">
      <span className="stones" />
      Cairn
    </div>
  )
}
