export { installLedger } from './install.js'
