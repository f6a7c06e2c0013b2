import { readFileSync } from 'node:fs'
import { Tokenizer } from '@huggingface/tokenizers'
import type { ModelFiles } from './protocol.js'

/** One input of a model: its tokens, and for each the text of a pair that it belongs to. */
export interface Sequence {
  ids: number[]
  segments: number[]
}

export interface ModelTokenizer {
  /** The tokens of a text, without markers. */
  tokenize(text: string): number[]
  /** Puts the model's markers, such as [CLS] and [SEP], around one text's tokens or a pair's. */
  frame(first: number[], second?: number[]): Sequence
  /** The longest sequence that the model says it takes. */
  maxLength: number
}

export function loadTokenizer(files: ModelFiles): ModelTokenizer {
  const config: { model_max_length?: number } = readJson(files.tokenizerConfig)
  const tokenizer = new Tokenizer(readJson(files.tokenizer), config)
  const tokenize = (text: string): number[] => tokenizer.encode(text, { add_special_tokens: false }).ids

  // The library frames only text, and windows are cut from tokens. So it frames two one-letter words once, and
  // the real tokens take their places.
  const [firstSlot, secondSlot] = [tokenize('a')[0], tokenize('b')[0]]
  const template = (pair: string | null): Sequence => {
    const encoding = tokenizer.encode('a', { text_pair: pair, return_token_type_ids: true })
    return { ids: encoding.ids, segments: encoding.token_type_ids ?? [] }
  }
  const [single, pair] = [template(null), template('b')]

  function frame(first: number[], second?: number[]): Sequence {
    const { ids, segments } = second ? pair : single
    const parts = ids.map((id) => (id === firstSlot ? first : id === secondSlot && second ? second : [id]))
    return { ids: parts.flat(), segments: parts.flatMap((part, index) => part.map(() => segments[index] ?? 0)) }
  }

  return { tokenize, frame, maxLength: config.model_max_length ?? Number.POSITIVE_INFINITY }
}

function readJson(path: string): object {
  try {
    // Unlike readFileSync's own decoding, TextDecoder drops the byte-order mark that some editors add.
    return JSON.parse(new TextDecoder().decode(readFileSync(path)))
  } catch (cause) {
    throw new Error(`${path} cannot be read as UTF-8 JSON`, { cause })
  }
}
