import type { RetentionRule } from '@cairn/core/internal'
import { Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { useRead } from '../../api/queries.js'
import { useViewer } from '../../shell/viewer.js'
import { Select } from '../../ui/form.js'

/** A rule's finer conditions are shown and kept, and are changed with `cairn configure`. */
export function Rules({
  rules,
  onChange,
}: {
  rules: RetentionRule[]
  onChange(rules: RetentionRule[]): void
}): ReactNode {
  const held = Object.keys(useRead('stats', { scope: useViewer().subtree }).data?.byKind ?? {})
  return (
    <div className="stack tight">
      {rules.length === 0 && <p className="muted">There is no rule, so memories stay until someone removes them.</p>}
      {rules.map((rule, index) => {
        const { action, kind = [], days, ...finer } = rule
        const kinds = [kind].flat().join(', ')
        const change = (more: Partial<RetentionRule>): void => onChange(rules.with(index, { ...rule, ...more }))
        return (
          <fieldset key={index} className="row rule" aria-label={`Rule ${index + 1}`}>
            <Select
              aria-label="Action"
              options={['archive', 'trash', 'erase']}
              value={action}
              onChange={({ target }) => change({ action: target.value as typeof action })}
            />
            <Select
              aria-label="Kind"
              none="Any kind"
              options={[...new Set([...held, kinds])].filter(Boolean)}
              value={kinds}
              onChange={({ target }) => change({ kind: target.value ? target.value.split(', ') : undefined })}
            />
            <span className="row">
              after
              <input
                type="number"
                aria-label="Days"
                required
                min={0}
                step="any"
                value={Number.isNaN(days) ? '' : days}
                onChange={({ target }) => change({ days: target.valueAsNumber })}
              />
              days
            </span>
            <button
              type="button"
              className="icon push"
              aria-label="Remove the rule"
              onClick={() => onChange(rules.toSpliced(index, 1))}
            >
              <X />
            </button>
            {Object.keys(finer).length > 0 && <code className="note">{JSON.stringify(finer)}</code>}
          </fieldset>
        )
      })}
      <div>
        <button
          type="button"
          className="button small"
          onClick={() => onChange([...rules, { action: 'archive', days: 365 }])}
        >
          <Plus /> New rule
        </button>
      </div>
    </div>
  )
}
