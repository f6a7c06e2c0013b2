export type { Pool } from './database/borrowed.js'
export type { MasterKeySource } from './encryption/master-keys.js'
export type { Worker } from './jobs/worker.js'
export { type Admission, openStore, type Store, type StoreOptions } from './store.js'
