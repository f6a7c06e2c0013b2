import type { Output } from '@cairn/core'
import { type ReactNode, useState } from 'react'
import { useCostly, useRead, useWrite } from '../../api/queries.js'
import { useViewer } from '../../shell/viewer.js'
import { Dialog } from '../../ui/dialog.js'
import { Field, Select, submitting } from '../../ui/form.js'
import { Card } from '../../ui/layout.js'
import { Failure, Loaded } from '../../ui/states.js'
import { toast } from '../../ui/toasts.js'
import { Rules } from './rules.js'
import { Counts, Simulation } from './simulation.js'

type Settings = Output<'configure'>

const ORIGINS = {
  stated: 'Stated by a caller',
  proposed: 'Proposed by a caller',
  user: "From a user's words",
  assistant: "From an assistant's words",
  tool: "From a tool's output",
  document: 'From a document',
}

export function Policies(): ReactNode {
  const settings = useRead('configure', { scope: useViewer().scope })
  return <Loaded query={settings}>{(saved) => <Editor saved={saved} />}</Loaded>
}

/** Only what was changed is saved, so that the scope goes on inheriting the rest. */
function Editor({ saved }: { saved: Settings }): ReactNode {
  const [changes, setChanges] = useState<Partial<Settings>>({})
  const [isConfirming, setConfirming] = useState(false)
  const write = useWrite('configure', () => {
    setConfirming(false)
    setChanges({})
    toast('Saved.')
  })
  const change = (more: Partial<Settings>): void => setChanges({ ...changes, ...more })
  const { scope, retention, hold, personalData } = { ...saved, ...changes }
  const gate = { ...saved.gate, ...changes.gate }
  const isChanged = Object.keys(changes).length > 0
  const save = (): void => write.mutate({ scope, ...changes })
  const outcome = useCostly('simulate', { scope: `${scope}/**`, retention, limit: 0 }, isConfirming)
  const days = (name: 'trashDays' | 'keepDays', label: string): ReactNode => (
    <Field label={label}>
      <input
        type="number"
        required
        min={0}
        step="any"
        defaultValue={saved[name]}
        onChange={({ target }) => change({ [name]: target.valueAsNumber })}
      />
    </Field>
  )

  return (
    <div className="halves">
      <form
        className="stack"
        onSubmit={submitting(() => (changes.retention ? setConfirming(true) : save()))}
        onReset={() => setChanges({})}
      >
        <Card title="Retention">
          <Rules rules={retention} onChange={(rules) => change({ retention: rules })} />
          <div className="halves">
            {days('trashDays', 'Days in the trash before erasure')}
            {days('keepDays', 'Days before erasure is allowed')}
          </div>
          <label className="check">
            <input type="checkbox" checked={hold} onChange={({ target }) => change({ hold: target.checked })} />
            Legal hold: nothing is erased or expired
          </label>
        </Card>
        <Card title="What is let in, and by whom">
          <div className="halves">
            {Object.entries(ORIGINS).map(([origin, label]) => (
              <Field key={origin} label={label}>
                <Select
                  options={['rule', 'model', 'person']}
                  value={gate[origin as keyof typeof ORIGINS] ?? 'person'}
                  onChange={({ target }) => change({ gate: { ...changes.gate, [origin]: target.value } })}
                />
              </Field>
            ))}
            <Field label="Personal data">
              <Select
                options={['off', 'flag', 'mask', 'redact', 'refuse']}
                value={personalData}
                onChange={({ target }) => change({ personalData: target.value as Settings['personalData'] })}
              />
            </Field>
          </div>
        </Card>
        <Failure of={write} />
        <div className="row end">
          <span className="note">It holds in {scope}, and is inherited below.</span>
          <button type="reset" className="button" disabled={!isChanged}>
            Discard
          </button>
          <button type="submit" className="button primary" disabled={!isChanged || write.isPending}>
            Save
          </button>
        </div>
      </form>
      <Simulation draft={changes.retention} />
      {isConfirming && (
        <Dialog
          title="Save these rules?"
          onClose={() => setConfirming(false)}
          onSubmit={save}
          action={{ name: 'Save', write, off: !outcome.data }}
        >
          <p className="muted">
            They are enforced in the background from now on. This is what is due under them today.
          </p>
          <Loaded query={outcome}>{(due) => <Counts of={due} />}</Loaded>
        </Dialog>
      )}
    </div>
  )
}
