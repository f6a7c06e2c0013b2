import { Check, Copy } from 'lucide-react'
import { type ComponentProps, type ReactNode, type SubmitEventHandler, useState } from 'react'
import { capitalised } from '../text/format.js'
import { useAddress } from './links.js'
import { toast } from './toasts.js'

/** A form's fields by name, trimmed. One that is empty is absent. */
export type Values = Record<string, string | undefined>

export function submitting(use: (values: Values) => void): SubmitEventHandler<HTMLFormElement> {
  return (event) => {
    event.preventDefault()
    const entries = [...new FormData(event.currentTarget)]
    use(Object.fromEntries(entries.map(([name, value]) => [name, String(value).trim() || undefined])))
  }
}

export function Field({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is its child
    <label className="field">
      <span>{label}</span>
      {children}
    </label>
  )
}

interface SelectProps extends ComponentProps<'select'> {
  options: readonly string[]
  /** What to call choosing none. */
  none?: string
}

export function Select({ options, none, ...select }: SelectProps): ReactNode {
  return (
    <select {...select}>
      {none && <option value="">{none}</option>}
      {options.map((option) => (
        <option key={option} value={option}>
          {capitalised(option)}
        </option>
      ))}
    </select>
  )
}

interface FilterProps extends Partial<Pick<SelectProps, 'options' | 'none'>> {
  label: string
  name: string
  type?: 'text' | 'date'
}

/** A control whose value is in the view's address. */
export function Filter({ label, name, options, none = 'Any', type = 'text' }: FilterProps): ReactNode {
  const [{ [name]: value = '' }, change] = useAddress()
  const onChange = ({ target }: { target: { value: string } }): void => change({ [name]: target.value })
  return (
    <Field label={label}>
      {options ? (
        <Select {...{ value, onChange, none }} options={[...new Set([...options, value])].filter(Boolean)} />
      ) : (
        <input {...{ value, onChange, type }} placeholder={none} />
      )}
    </Field>
  )
}

export function CopyButton({ text, label }: { text: string; label: string }): ReactNode {
  const [copied, setCopied] = useState<string>()
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      setCopied(text)
    } catch {
      toast('The browser does not let this page copy. Select the text instead.')
    }
  }
  return (
    <button type="button" className="icon" aria-label={label} onClick={copy} onBlur={() => setCopied(undefined)}>
      {copied === text ? <Check /> : <Copy />}
    </button>
  )
}

export function Copyable({ text, label }: { text: string; label: string }): ReactNode {
  return (
    <div className="copyable">
      <code>{text}</code>
      <CopyButton text={text} label={label} />
    </div>
  )
}
