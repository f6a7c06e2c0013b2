export { openStore, type Store, type StoreOptions } from './store.js'
export type { Worker } from './vectors/worker.js'
