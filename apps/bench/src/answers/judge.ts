import { type Cairn, FENCE_RULE, fence } from '@cairn/sdk'

const SYSTEM = `You grade an answer to a question against the reference answer. ${FENCE_RULE}

The answer is correct if it gives what the reference gives, in any words or date format. More detail is no fault. It is
wrong if it lacks a part of the reference, contradicts it, or offers several answers to choose from. If the reference
says that there is no answer, only saying so is correct. End your reply with one word: CORRECT or WRONG.`

export interface Verdict {
  /** Absent if the judge gave no verdict. */
  correct?: boolean
  model?: string
  cost: number
}

/** `judge` is a memory that was opened with the judge as its LLM. */
export async function grade(
  judge: Cairn,
  texts: Record<'question' | 'reference' | 'answer', string>,
): Promise<Verdict> {
  const prompt = Object.entries(texts).map(([role, text]) => fence(text, { role }))
  const { text, model, cost } = await judge.prompt({ task: 'judge', system: SYSTEM, text: prompt.join('\n') })
  const verdict = /(?<!\bnot\W+)\b(correct|incorrect|wrong)\W*$/i.exec(text)?.[1]
  return { correct: verdict === undefined ? undefined : verdict.toLowerCase() === 'correct', model, cost }
}
