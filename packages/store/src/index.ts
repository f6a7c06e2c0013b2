export type { Worker } from './jobs/worker.js'
export { openStore, type Store, type StoreOptions } from './store.js'
