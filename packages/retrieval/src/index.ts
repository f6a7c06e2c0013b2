export { installAnalyzer } from './install-analyzer.js'
