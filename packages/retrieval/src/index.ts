export { installAnalyzer } from './install-analyzer.js'
export { installRetrieval, type RetrievalOptions } from './install-retrieval.js'
export { defaultRecipe, type Recipe } from './recipe.js'
