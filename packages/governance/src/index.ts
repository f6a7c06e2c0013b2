export { createAuthenticator } from './access/authenticator.js'
export { installGovernance } from './install.js'
