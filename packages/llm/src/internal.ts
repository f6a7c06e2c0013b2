export { serviceModel } from './chat/provider-model.js'
