export { installLedger, type LedgerOptions } from './install.js'
