export { type CompressOptions, compress } from './plugins/compress.js'
export { type DigestRequest, type MapReduceOptions, mapReduce } from './plugins/map-reduce.js'
export { type PlaybookOptions, rerankPlaybooks } from './plugins/playbooks.js'
