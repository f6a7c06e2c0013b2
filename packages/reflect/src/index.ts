export { installGraph } from './graph/install-graph.js'
export { installReflection } from './install.js'
export { installUpkeep } from './upkeep/install-upkeep.js'
