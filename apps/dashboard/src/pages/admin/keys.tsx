import type { ApiKey, Role } from '@cairn/core/internal'
import { KeyRound } from 'lucide-react'
import type { ReactNode } from 'react'
import { useRead, useWrite } from '../../api/queries.js'
import { date, instantOf } from '../../text/format.js'
import { Badge } from '../../ui/badge.js'
import { Dialog } from '../../ui/dialog.js'
import { Copyable, Field, type Values } from '../../ui/form.js'
import { Card } from '../../ui/layout.js'
import { Time } from '../../ui/memory.js'
import { Empty, Loaded } from '../../ui/states.js'
import { Table } from '../../ui/table.js'
import { Add, Confirm, ScopeAndRole } from './parts.js'

export function Keys(): ReactNode {
  const keys = useRead('listKeys', {})
  return (
    <Card title="API keys" actions={<Add name="New key">{(close) => <NewKey onClose={close} />}</Add>} flush>
      <Loaded query={keys}>
        {({ items }) => (
          <Table
            rows={items.toReversed()}
            keyOf={({ id }) => id}
            empty={
              <Empty icon={KeyRound} title="There are no keys">
                A key lets a program or a person in, with one role in one scope.
              </Empty>
            }
            columns={[
              {
                name: 'Key',
                as: 'main',
                cell: ({ id, name }) => (
                  <>
                    <bdi>{name ?? 'Unnamed'}</bdi> <code className="note">{id}</code>
                  </>
                ),
              },
              {
                name: 'Acts as',
                cell: ({ id, principal, agent }) =>
                  principal === `key:${id}` ? (agent ? 'an agent' : 'itself') : principal,
              },
              { name: 'Scope', cell: ({ scope }) => scope ?? "its holder's" },
              { name: 'Role', cell: ({ role }) => role ?? "its holder's" },
              { name: 'Made', cell: ({ createdAt }) => <Time at={createdAt} /> },
              { name: 'Status', cell: (key) => <Standing of={key} /> },
              {
                name: '',
                as: 'end',
                cell: ({ id, name, revokedAt }) =>
                  !revokedAt && (
                    <Confirm verb="Revoke" what={name ?? id} operation="revokeKey" input={{ id }}>
                      It stops working at once, and so does every browser that signed in with it.
                    </Confirm>
                  ),
              },
            ]}
          />
        )}
      </Loaded>
    </Card>
  )
}

function Standing({ of: { revokedAt, expiresAt } }: { of: ApiKey }): ReactNode {
  if (revokedAt) return <Badge>revoked</Badge>
  if (expiresAt && Date.parse(expiresAt) < Date.now()) return <Badge>expired</Badge>
  return <Badge tone="good">{expiresAt ? `until ${date(expiresAt)}` : 'active'}</Badge>
}

function NewKey({ onClose }: { onClose(): void }): ReactNode {
  const write = useWrite('createKey')
  function create({ name, scope, role, holder, expires, agent }: Values): void {
    write.mutate({
      name,
      scope,
      role: role as Role,
      holder,
      expiresAt: instantOf(expires, 'end'),
      agent: Boolean(agent),
    })
  }
  if (write.data) {
    return (
      <Dialog title="The new key" onClose={onClose}>
        <p className="muted">Keep it now: it is not shown again.</p>
        <Copyable text={write.data.key} label="Copy the key" />
      </Dialog>
    )
  }
  return (
    <Dialog title="New key" onClose={onClose} onSubmit={create} action={{ name: 'Make the key', write }}>
      <Field label="What it is for">
        <input name="name" required />
      </Field>
      <ScopeAndRole />
      <div className="halves">
        <Field label="Whom it acts as (optional)">
          <input name="holder" placeholder="user:NAME or agent:NAME" />
        </Field>
        <Field label="Its last day (optional)">
          <input name="expires" type="date" />
        </Field>
      </div>
      <label className="check">
        <input name="agent" type="checkbox" /> A model uses it, and so cannot approve its own proposals
      </label>
    </Dialog>
  )
}
