export { installCoordination } from './install.js'
