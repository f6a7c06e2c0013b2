// For a caller that chooses its own memories and quotes them as `context` does. It loads no schema and no tokenizer.
export { CLOSING, followedBy, headingOf, lineOf, OPENING } from './context/format.js'
export { excerpt, holding } from './text/excerpt.js'
export { merge, sentences } from './text/sentences.js'
