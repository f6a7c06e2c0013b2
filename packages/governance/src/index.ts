export { installGovernance } from './install.js'
