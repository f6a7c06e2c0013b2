export { passphrasesOf } from './encryption/master-keys.js'
