export { installSync } from './install.js'
export { type Peers, recallPeers } from './recall/peers.js'
export type { SyncCounts, SyncOptions, SyncPlan, SyncResult } from './run/plan.js'
export { sync } from './run/sync.js'
