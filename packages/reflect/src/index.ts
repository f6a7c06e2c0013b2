export { installReflection } from './install.js'
