import { fence, type Memory } from '@cairn/core'
import { readPartOf } from './batches.js'
import { speakerOf } from './subject.js'

/** A piece of evidence in a prompt, numbered from 1. */
export function fenced(passage: Memory, index: number): string {
  const labels = { n: index + 1, speaker: speakerOf(passage), title: passage.title, date: passage.at.slice(0, 10) }
  return fence(readPartOf(passage), labels)
}

/** A model's text as it can be stored, unless it is empty or runs on. */
export function cleaned(text: string | null | undefined, longest: number): string | undefined {
  const clean = text?.replaceAll('\0', '').toWellFormed().trim()
  return clean && clean.length <= longest ? clean : undefined
}
