export { type ReceiptCheck, verifyReceipt } from './erasure/receipt.js'
export { installLedger, type LedgerOptions } from './install.js'
