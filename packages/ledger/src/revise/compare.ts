import {
  linkedBy,
  type Memory,
  plainName,
  type Relation,
  type Stance,
  type Stating,
  stancesOf,
  statementIdentity,
  statementOf,
  topicIdentity,
} from '@cairn/core/internal'

/** The names of the rules by which two claims cannot hold at once, with the reason that each records. */
export const reasons = {
  'one-value': 'The predicate has one value at a time.',
  ended: 'One says that what the other states is not so, or no longer so.',
  'model-judged': 'A model judged that the later one changes or corrects the earlier.',
}

export type Conflict = keyof typeof reasons

type Worded = Stating & Pick<Memory, 'text'>

/** What to look up to find every claim that this one could repeat or conflict with. */
export function topicsOf(claim: Stating, relations: Relation[]): string[] {
  const statement = statementOf(claim)
  if (!statement) return []
  return stancesOf(statement, relations).flatMap(({ relation: { names, endings, single } }) =>
    [...names, ...endings].flatMap((predicate) =>
      single || statement.object === undefined
        ? topicIdentity(claim.scope, { ...statement, predicate })
        : [statement.object, undefined].map((object) =>
            statementIdentity(claim.scope, { ...statement, predicate, object }),
          ),
    ),
  )
}

/** Whether two claims say the same of the same thing, in whatever words. */
export function agree(a: Memory, b: Memory, relations: Relation[]): boolean {
  const [own] = sharedStances(a, b, relations).filter(({ isOwn }) => isOwn)
  return own !== undefined && own.one.affirms === own.other.affirms && valueIn(a) === valueIn(b)
}

/** The rule by which two claims cannot hold at the same time, if there is one. */
export function conflict(a: Memory, b: Memory, relations: Relation[]): Conflict | undefined {
  return statedConflict(a, b, relations) ?? linkedConflict(a, b) ?? linkedConflict(b, a)
}

/** As `conflict`, by their subjects, predicates and objects alone. */
export function statedConflict(a: Worded, b: Worded, relations: Relation[]): Conflict | undefined {
  for (const { one, other } of sharedStances(a, b, relations)) {
    if (one.affirms && other.affirms && one.relation.single && valueIn(a) !== valueIn(b)) return 'one-value'
    if (one.affirms !== other.affirms && (one.affirms ? ends(b, a) : ends(a, b))) return 'ended'
  }
  return undefined
}

/** A link that a rule made has that rule as its label. */
function linkedConflict({ links = [] }: Memory, { id }: Memory): Conflict | undefined {
  const link = links.find(({ type, to }) => type === 'overtakes' && to === id)
  return link && (link.label === 'one-value' || link.label === 'ended' ? link.label : 'model-judged')
}

export function linked(memory: Memory, type: string, { id }: Memory): boolean {
  return linkedBy(memory, type).includes(id)
}

function sharedStances(
  a: Stating,
  b: Stating,
  relations: Relation[],
): { one: Stance; other: Stance; isOwn: boolean }[] {
  const [first, second] = [statementOf(a), statementOf(b)]
  if (!first || !second || first.subject !== second.subject) return []
  const others = stancesOf(second, relations)
  return stancesOf(first, relations).flatMap((one, index) => {
    const other = others.find(({ relation }) => relation.names[0] === one.relation.names[0])
    return other ? [{ one, other, isOwn: index === 0 && other === others[0] }] : []
  })
}

/** With no object, a claim's whole text stands for its value. */
function valueIn({ object, text }: Worded): string {
  return plainName(object ?? text)
}

function ends(denial: Worded, claim: Worded): boolean {
  if (denial.object !== undefined && claim.object !== undefined) return valueIn(denial) === valueIn(claim)
  // "Sam left" does not say what he left, but its text may.
  const [named, other] = denial.object === undefined ? [claim, denial] : [denial, claim]
  return named.object !== undefined && ` ${plainName(other.text)} `.includes(` ${valueIn(named)} `)
}
