import type { Memory } from '@cairn/core'
import { type ReactNode, useState } from 'react'
import { useWrite } from '../../api/queries.js'
import { isEvidence, isWorking } from '../../model.js'
import { Dialog } from '../../ui/dialog.js'
import { Field, type Values } from '../../ui/form.js'
import { useGo } from '../../ui/links.js'
import { toast } from '../../ui/toasts.js'

export function Edit({ memory, onClose }: { memory: Memory; onClose(): void }): ReactNode {
  // What it was when the editing began, so that a change by someone else meanwhile is a conflict.
  const [{ id, version, text: oldText, tags: oldTags = [] }] = useState(memory)
  const [text, setText] = useState(oldText)
  const go = useGo()
  function onSaved(saved: Memory): void {
    toast(saved.status === 'candidate' ? 'Saved. It takes effect once it is approved.' : 'Saved.')
    onClose()
    if (saved.id !== id) go(`/memory/${saved.id}`)
  }
  const supersede = useWrite('supersede', onSaved)
  const update = useWrite('update', onSaved)
  const isReworded = text !== oldText
  const fixedBecause = whyFixed(memory)

  function save({ tags: typed = '', reason }: Values): void {
    const tags = typed === oldTags.join(', ') ? oldTags : typed.split(',').flatMap((tag) => tag.trim() || [])
    if (isReworded) supersede.mutate({ id, text, tags, reason })
    else if (tags !== oldTags) update.mutate({ id, tags, expectedVersion: version })
    else onClose()
  }

  return (
    <Dialog
      title="Edit"
      onClose={onClose}
      onSubmit={save}
      action={{ name: 'Save', write: isReworded ? supersede : update }}
    >
      {fixedBecause ? (
        <p className="muted">{fixedBecause}, so only its tags can change.</p>
      ) : (
        <Field label="Text">
          <textarea
            className="remembered"
            dir="auto"
            rows={5}
            required
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </Field>
      )}
      <Field label="Tags, with commas between">
        <input name="tags" defaultValue={oldTags.join(', ')} />
      </Field>
      {!fixedBecause && (
        <Field label="Why the text changed (optional)">
          <input name="reason" disabled={!isReworded} placeholder="The old text stays as an earlier version" />
        </Field>
      )}
    </Dialog>
  )
}

function whyFixed(memory: Memory): string | undefined {
  if (isEvidence(memory)) return 'What was said is kept word for word'
  if (isWorking(memory)) return 'Work in hand keeps its own text'
  return memory.kind === 'document' ? "A document's text comes from its source" : undefined
}
