import type { Memory } from '@cairn/core'
import { drawByRules } from '../draw/by-rules.js'
import type { Utterance } from './utterances.fixture.js'

export function drawnFrom(text: string, speaker = 'Ana'): ReturnType<typeof drawByRules> {
  return drawByRules({ kind: 'turn', speaker, text, author: 'local', at: '2025-06-01T00:00:00.000Z' } as Memory)
}

function states(text: string, label: string): boolean {
  return label.split(' ').every((word) => new RegExp(word, 'i').test(text))
}

/** A drawn claim is right if it states one of its utterance's labels. */
export function score(utterances: Utterance[]): { drawn: number; wrong: string[]; labels: number; missed: string[] } {
  const results = utterances.map(({ speaker, text, claims }) => ({
    claims,
    texts: drawnFrom(text, speaker).map((claim) => claim.text),
  }))
  return {
    drawn: results.flatMap(({ texts }) => texts).length,
    wrong: results.flatMap(({ texts, claims }) => texts.filter((text) => !claims.some((label) => states(text, label)))),
    labels: results.flatMap(({ claims }) => claims).length,
    missed: results.flatMap(({ texts, claims }) =>
      claims.filter((label) => !texts.some((text) => states(text, label))),
    ),
  }
}
