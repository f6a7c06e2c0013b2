import type { ReactNode } from 'react'
import { useLive } from '../../api/live.js'
import { useViewer } from '../../shell/viewer.js'
import { Copyable } from '../../ui/form.js'

export function Begin(): ReactNode {
  const { scope } = useViewer()
  useLive(undefined)
  // A scope comes from the address, which anyone may have written, and these lines are pasted into a shell.
  const flag = `--scope ${/^\w[\w./-]*$/.test(scope) ? scope : 'SCOPE'}`
  const ways = {
    'Remember one thing': `cairn remember "Ana is allergic to peanuts" ${flag}`,
    'Give your coding agent a memory': 'cairn setup claude-code',
    'Bring your history': `cairn import conversations.json ${flag}`,
  }
  return (
    <section className="card begin stack">
      <span className="stones" />
      <div>
        <h2>Nothing is remembered here yet</h2>
        <p className="muted">Begin in one of these ways. What is stored shows here as it arrives.</p>
      </div>
      {Object.entries(ways).map(([way, command]) => (
        <div key={way} className="stack tight">
          <h3>{way}</h3>
          <Copyable text={command} label={`Copy the command: ${way}`} />
        </div>
      ))}
    </section>
  )
}
