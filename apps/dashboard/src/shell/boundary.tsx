import { Component, type ReactNode } from 'react'
import { Failure } from '../ui/states.js'

/** Keeps the menu when a page breaks, as one does whose code is gone after an upgrade of the server. */
export class Boundary extends Component<{ children: ReactNode }, { isBroken: boolean }> {
  override state = { isBroken: false }

  static getDerivedStateFromError(): { isBroken: boolean } {
    return { isBroken: true }
  }

  override render(): ReactNode {
    if (!this.state.isBroken) return this.props.children
    const error = { message: 'This page could not be shown.', hint: 'Cairn may have been upgraded since it loaded.' }
    return <Failure of={{ error, refetch: () => location.reload() }} />
  }
}
