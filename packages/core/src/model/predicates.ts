import { z } from 'zod'
import { label } from './fields.js'
import { plainPredicate, type Statement } from './statement.js'

export const predicateRules = z.strictObject({
  single: z.boolean().optional().describe('Whether a subject has one value of it at a time'),
  aliases: z.array(label).max(64).optional().describe('Other ways to write it'),
  endedBy: z.array(label).max(64).optional().describe('Predicates that say it has stopped, such as left'),
})

export type PredicateRules = Record<string, z.output<typeof predicateRules>>

/** A name that ends in ` *` stands for every predicate that starts so. */
export const builtInPredicates: PredicateRules = {
  'lives in': {
    single: true,
    aliases: ['lives at', 'moved to', 'resides in', 'based in', 'home'],
    endedBy: ['left', 'moved from', 'moved out of'],
  },
  'works at': {
    single: true,
    aliases: ['works for', 'employed by', 'employer'],
    endedBy: ['left', 'quit', 'resigned from'],
  },
  'works as': { single: true, aliases: ['job', 'job title', 'occupation'] },
  'reports to': { single: true, aliases: ['manager', 'boss'] },
  'married to': { single: true, aliases: ['spouse', 'wife', 'husband'], endedBy: ['divorced'] },
  'born in': { single: true },
  name: { single: true },
  age: { single: true },
  birthday: { single: true },
  address: { single: true },
  email: { single: true, aliases: ['email address'] },
  phone: { single: true, aliases: ['phone number'] },
  'time zone': { single: true, aliases: ['timezone'] },
  diet: { single: true },
  'favourite *': { single: true },
  likes: { single: false, aliases: ['loves', 'enjoys'], endedBy: ['dislikes', 'hates'] },
  uses: { single: false, endedBy: ['stopped using'] },
  'member of': { single: false, endedBy: ['left', 'quit'] },
  'allergic to': { single: false },
}

/** A predicate with all its spellings. The first of `names` tells it from others. */
export interface Relation {
  names: string[]
  endings: string[]
  /** Undefined if nobody has said. The rules then take it to have many values. */
  single?: boolean
}

/** What a statement says of a relation: that it holds, or that it does not. */
export interface Stance {
  relation: Relation
  affirms: boolean
}

const plain = (name: string): string => plainPredicate(name).predicate

/** A scope's predicates: the built-in ones, with what its policy changes and adds. */
export function relationsOf(declared: PredicateRules): Relation[] {
  const rules = new Map<string, PredicateRules[string]>()
  for (const [name, given] of [...Object.entries(builtInPredicates), ...Object.entries(declared)]) {
    rules.set(plain(name), { ...rules.get(plain(name)), ...given })
  }
  return [...rules].map(([name, { single, aliases = [], endedBy = [] }]) => ({
    // To declare a built-in alias is to make it a predicate of its own.
    names: [name, ...aliases.map(plain).filter((alias) => !rules.has(alias))],
    endings: endedBy.map(plain),
    single,
  }))
}

/** Its own relation comes first, and then those that it ends: "left" ends both working somewhere and living there. */
export function stancesOf({ predicate, denied }: Statement, relations: Relation[]): [Stance, ...Stance[]] {
  const covers = ({ names: [name = ''] }: Relation): boolean =>
    name.endsWith(' *') && predicate.startsWith(name.slice(0, -1))
  const own = relations.find(({ names }) => names.includes(predicate)) ?? {
    names: [predicate],
    endings: [],
    single: relations.findLast(covers)?.single,
  }
  const ended = denied ? [] : relations.filter(({ endings }) => endings.includes(predicate))
  return [{ relation: own, affirms: !denied }, ...ended.map((relation) => ({ relation, affirms: false }))]
}
