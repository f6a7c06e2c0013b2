import type { Role } from '@cairn/core'
import { UserRoundCheck, UsersRound } from 'lucide-react'
import type { ReactNode } from 'react'
import { useRead, useWrite } from '../../api/queries.js'
import { useViewer } from '../../shell/viewer.js'
import { Dialog } from '../../ui/dialog.js'
import { Field } from '../../ui/form.js'
import { Card } from '../../ui/layout.js'
import { Time } from '../../ui/memory.js'
import { Empty, Loaded } from '../../ui/states.js'
import { Table } from '../../ui/table.js'
import { Add, Confirm, ScopeAndRole } from './parts.js'

export function Grants(): ReactNode {
  const grants = useRead('listGrants', {})
  return (
    <>
      <Card title="Grants" actions={<Add name="New grant">{(close) => <NewGrant onClose={close} />}</Add>} flush>
        <Loaded query={grants}>
          {({ items }) => (
            <Table
              rows={items}
              keyOf={({ subject, scope }) => `${subject} ${scope}`}
              empty={
                <Empty icon={UserRoundCheck} title="There are no grants">
                  A grant gives a user, a team or an agent a role in a scope.
                </Empty>
              }
              columns={[
                { name: 'Who', as: 'main', cell: ({ subject }) => subject },
                { name: 'Scope', cell: ({ scope }) => scope },
                {
                  name: 'Role',
                  cell: ({ role, clearance, purposes = [] }) =>
                    [role, clearance, ...purposes].filter(Boolean).join(', '),
                },
                { name: 'Given by', cell: ({ grantedBy }) => grantedBy },
                { name: 'When', cell: ({ grantedAt }) => <Time at={grantedAt} /> },
                {
                  name: '',
                  as: 'end',
                  cell: ({ subject, scope, role }) => (
                    <Confirm
                      verb="Revoke"
                      what={`the role of ${subject}`}
                      operation="revokeGrant"
                      input={{ subject, scope }}
                    >
                      They stop being {role} in {scope} at once.
                    </Confirm>
                  ),
                },
              ]}
            />
          )}
        </Loaded>
      </Card>
      <Teams />
    </>
  )
}

function NewGrant({ onClose }: { onClose(): void }): ReactNode {
  const write = useWrite('addGrant', onClose)
  return (
    <Dialog
      title="New grant"
      onClose={onClose}
      onSubmit={({ subject = '', scope = '', role }) => write.mutate({ subject, scope, role: role as Role })}
      action={{ name: 'Grant', write }}
    >
      <Field label="Who">
        <input name="subject" required placeholder="user:NAME, agent:NAME, group:NAME or team:PATH" />
      </Field>
      <ScopeAndRole />
    </Dialog>
  )
}

function Teams(): ReactNode {
  const teams = useRead('listTeams', {})
  return (
    <Card title="Teams" actions={<Add name="New member">{(close) => <NewMember onClose={close} />}</Add>} flush>
      <Loaded query={teams}>
        {({ items }) => (
          <Table
            rows={items.flatMap(({ team, members }) => members.map((member) => ({ team, member })))}
            keyOf={({ team, member }) => `${team} ${member}`}
            empty={
              <Empty icon={UsersRound} title="There are no teams">
                A team's members have all of its grants.
              </Empty>
            }
            columns={[
              { name: 'Member', as: 'main', cell: ({ member }) => member },
              { name: 'Team', cell: ({ team }) => team },
              {
                name: '',
                as: 'end',
                cell: (membership) => (
                  <Confirm verb="Remove" what={membership.member} operation="removeMember" input={membership}>
                    They lose the grants of {membership.team} at once.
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

function NewMember({ onClose }: { onClose(): void }): ReactNode {
  const write = useWrite('addMember', onClose)
  return (
    <Dialog
      title="New member"
      onClose={onClose}
      onSubmit={({ team = '', member = '' }) => write.mutate({ team, member })}
      action={{ name: 'Add', write }}
    >
      <Field label="Who">
        <input name="member" required placeholder="user:NAME, agent:NAME or group:NAME" />
      </Field>
      <Field label="Team">
        <input name="team" required placeholder={`${useViewer().scope}/platform`} />
      </Field>
    </Dialog>
  )
}
