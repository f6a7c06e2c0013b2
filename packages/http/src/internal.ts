export { faultOf } from './failure.js'
