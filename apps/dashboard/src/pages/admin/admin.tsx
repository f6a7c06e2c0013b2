import { ShieldOff } from 'lucide-react'
import type { ReactNode } from 'react'
import { useParams } from 'react-router'
import { EVERYWHERE, tenantOf } from '../../model.js'
import { useViewer } from '../../shell/viewer.js'
import { Page, Tabs } from '../../ui/layout.js'
import { Empty } from '../../ui/states.js'
import { Audit } from './audit.js'
import { Backups } from './backups.js'
import { Grants } from './grants.js'
import { Keys } from './keys.js'
import { Policies } from './policies.js'
import { Verify } from './verify.js'

export function Admin(): ReactNode {
  const { tab = '' } = useParams()
  const { scope, can } = useViewer()
  const sections = [
    { path: '', name: 'Keys', View: Keys, needs: scope },
    { path: 'grants', name: 'Grants', View: Grants, needs: scope },
    { path: 'policies', name: 'Policies', View: Policies, needs: scope },
    { path: 'audit', name: 'Audit log', View: Audit, needs: scope },
    { path: 'backups', name: 'Backups', View: Backups, needs: EVERYWHERE },
    { path: 'verify', name: 'Verify', View: Verify, needs: tenantOf(scope) },
  ]
  const { View, needs = scope } = sections.find(({ path }) => path === tab) ?? { View: Keys }
  const allowed = sections.filter((section) => can('admin', section.needs))
  return (
    <Page title="Admin">
      {allowed.length > 0 && (
        <Tabs base="/admin" tabs={Object.fromEntries(allowed.map(({ path, name }) => [path, name]))} />
      )}
      {can('admin', needs) ? <View /> : <Empty icon={ShieldOff} title={`This takes the role admin in ${needs}`} />}
    </Page>
  )
}
