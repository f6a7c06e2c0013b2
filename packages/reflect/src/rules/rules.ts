import { ADVERBS, isPresent } from './third-person.js'
import { ATTRIBUTE, DIET, HOUSEHOLD, INSTRUCTING, NO_NAME, OCCUPATION, PASSING, POINTING, TRAIT } from './vocabulary.js'

type Parts = Record<string, string | undefined>

/** A form of words that states a claim. Its groups `subject`, `object` and `not` become those of the claim. */
export interface Rule {
  name: string
  kind: 'fact' | 'preference' | 'decision' | 'convention'
  pattern: RegExp
  /** In place of the speaker. */
  subject?: string
  predicate?: string | ((parts: Parts) => string)
  /** What a pattern that ignores case cannot say. */
  check?: (parts: Parts, clause: string) => boolean
}

const rule = (name: string, kind: Rule['kind'], source: string, more: Partial<Rule> = {}): Rule => ({
  name,
  kind,
  pattern: new RegExp(`^(?:${source})`, 'iu'),
  ...more,
})

const I = `I ${ADVERBS}`
const I_AM = `I(?: am|'m) ${ADVERBS}(?<not>not |no longer )?`
const I_HAVE_DONE = `I(?: have|'ve)? ${ADVERBS}`
const I_MAY_NOT = `${I}(?<not>(?:do not|don't|no longer) ${ADVERBS})?`
const WE_HAVE_DONE = `(?:we|(?:the|our|my) team)(?: have|'ve| has)? (?:all )?${ADVERBS}`
/** Up to where a clause goes on to say when, why or with whom. */
const OBJECT = `(?<object>.+?)(?=,| (?:with|as|since|because|for|in|on|at|and|when|from|after|last|this|now|any ?more|again|too|these|recently|yesterday|today|about|(?:an?|\\d+|two|three|four|five|six) (?:\\w+ )?(?:day|week|month|year)s?)\\b|$)`
const LEADING_OBJECT = new RegExp(`^${OBJECT}`, 'iu')
const ALL_THE_REST = '(?<object>.+?)(?= (?:because|since|any ?more|too|so much|a lot)\\b|$)'
/** With its conditions: "use npm for scripts" and "never use npm in CI" can both hold. */
const PRACTICE = '(?<object>\\S.*?)(?=,? (?:because|any ?more|again)\\b|$)'
const SOMEONE = String.raw`(?<subject>(?!${NO_NAME} )\p{L}[\p{L}'-]+(?: \p{L}[\p{L}'-]+)??) ${ADVERBS}`

/** "I prefer the aisle seat" holds anywhere, and "I prefer the first version" only here. */
const GENERAL = /^(?:an?|not|the(?! (?:first|second|third|last|other|old|new|original|previous|\w+er)\b)) /

const isName = (words = ''): boolean => /^(?:the )?[\p{Lu}\p{Lo}]/u.test(words)
const namesSomeone = ({ subject = '' }: Parts): boolean => subject.split(' ').every(isName) && !/'s\b/.test(subject)

/** The names of tools are often in lower case. */
const namesTool = ({ object = '' }: Parts): boolean =>
  isName(object) || /^`|^(?!(?:that|both|one|mine)$)\S+$/.test(object)

/** Whoever types "i" types names in lower case too. */
function namesObject({ object = '' }: Parts, clause: string): boolean {
  return (
    isName(object) ||
    (/^i\b[^A-Z]*$/.test(clause) && /^(?!(?:the|an?|my|home|night|fear|hope)\b)\S+(?: \S+)?$/.test(object))
  )
}

/** "I love the colours" and "I like how you put it" answer what was just said. */
function isLasting({ object = '' }: Parts): boolean {
  const isReaction =
    /^(?:the|that|how|what|when|where|why|all|both|either|every\w*|an?|not|so|I|me|their|to (?:hear|see|say|think|ask|bother|admit|interrupt)|(?:hear|see)ing)\b/i
  return !isReaction.test(object) && !/\b(?:ones?|ideas?|options?|suggestions?|number \d+|to$)\b/i.test(object)
}

function isValue({ attribute = '', object = '' }: Parts): boolean {
  if (new RegExp(`\\b${PASSING}\\b`, 'i').test(attribute) || /^(?:not|so|very|too|really|that)\b/i.test(object))
    return false
  if (new RegExp(`^favou?rite |\\b${ATTRIBUTE}$`, 'i').test(attribute))
    return !/^(?:\w+ing|about|like|in|on|to)\b/.test(object) || /^favou?rite|hobb|day$/i.test(attribute)
  return /^(?:an? |on |in |around |about )?(?:["“`]?\p{Lu}\p{Ll}|\p{Lu}{2,5}\b|[$€£]?\d)/u.test(object)
}

/** A convention is everyone's, so whoever later says the opposite ends it. */
const practised: Partial<Rule> = { subject: 'we', predicate: ({ verb = 'use' }) => verb.toLowerCase() }

/** The first that fits a clause draws its claim. */
export const rules: Rule[] = [
  rule('home', 'fact', `${I_MAY_NOT}live in ${OBJECT}`, { predicate: 'lives in', check: namesObject }),
  rule('home', 'fact', `${I_AM}(?:based|living) in ${OBJECT}`, { predicate: 'lives in', check: namesObject }),
  rule('home', 'fact', `${I_HAVE_DONE}(?:moved|relocated) (?:back |from \\S+(?: \\S+)? )?to ${OBJECT}`, {
    predicate: 'moved to',
    check: namesObject,
  }),
  rule('birthplace', 'fact', `I was born in ${OBJECT}`, { predicate: 'born in', check: namesObject }),
  rule('birthplace', 'fact', `(?:I(?: am|'m) (?:originally )?from|I grew up in) ${OBJECT}`, {
    predicate: 'is from',
    check: namesObject,
  }),
  rule('work', 'fact', `${I_MAY_NOT}work (?:at|for) ${OBJECT}`, { predicate: 'works at', check: namesObject }),
  rule('work', 'fact', `${I_HAVE_DONE}started (?:working|a (?:new )?job) (?:at|for) ${OBJECT}`, {
    predicate: 'works at',
    check: namesObject,
  }),
  rule('work', 'fact', `${I_HAVE_DONE}(?:quit|left|resigned from) (?:my job at )?${OBJECT}`, {
    predicate: 'left',
    check: namesObject,
  }),
  rule('work', 'fact', `${I_MAY_NOT}work as an? ${OBJECT}`, { predicate: 'works as' }),
  rule('work', 'fact', `${I}work (?:remotely|from home|part-time|full-time|nights)\\b`),
  // Someone can be a student and a writer, so this is not the one job of "works as".
  rule(
    'identity',
    'fact',
    `${I_AM}an? (?<object>(?:[\\w-]+ ){0,3}${OCCUPATION})(?=$|,| (?:at|in|for|with|and|by|from|who|based|working|now)\\b)`,
    { predicate: 'is' },
  ),
  rule('diet', 'fact', `${I_AM}(?:an? )?(?<object>${DIET})\\b`, { predicate: 'diet' }),
  rule(
    'diet',
    'preference',
    `${I}(?<not>do not|don't|can't|cannot|never|no longer) (?<verb>eat|drink) ${ALL_THE_REST}`,
    { predicate: ({ verb }) => `${verb}s`, check: isLasting },
  ),
  rule('allergy', 'fact', `${I_AM}(?:\\w+ly |very )?allergic to ${ALL_THE_REST}`, { predicate: 'allergic to' }),
  rule('identity', 'fact', `${I_AM}married to ${OBJECT}`, { predicate: 'married to', check: namesObject }),
  rule('identity', 'fact', `${I_AM}(?<object>${TRAIT})(?=$|,| (?:and|with|now|any ?more)\\b)`, { predicate: 'is' }),
  rule('age', 'fact', `I(?: am|'m) (?<object>\\d{1,3}) years old`, { predicate: 'age' }),
  rule(
    'household',
    'fact',
    `I(?: have|'ve got| have got) (?:an?|one|two|three|four|five|six|\\d+) (?:[\\w-]+ ){0,2}${HOUSEHOLD}(?=$|,| (?:and|named|called|who|at)\\b)`,
  ),
  rule('habit', 'fact', `${I_MAY_NOT}speak ${OBJECT}`, { predicate: 'speaks', check: ({ object }) => isName(object) }),
  rule('habit', 'fact', `${I_MAY_NOT}(?<verb>drive|own) an? (?!lot\\b)${OBJECT}`, {
    predicate: ({ verb }) => `${verb}s`,
  }),
  rule('habit', 'fact', `${I}(?:study|teach) [^,]+ at (?<object>.+)`, { check: ({ object }) => isName(object) }),
  rule('habit', 'fact', `${I_MAY_NOT}use ${OBJECT}`, { predicate: 'uses', check: namesTool }),
  rule(
    'habit',
    'fact',
    `${I}play (?:the )?(?:guitar|piano|violin|cello|drums|bass|flute|tennis|football|soccer|basketball|golf|chess)\\b`,
  ),
  rule('name', 'fact', `(?:you can |just )?call me ${OBJECT}`, {
    predicate: 'goes by',
    check: (parts) => isName(parts.object) && !/day$/.test(String(parts.object)),
  }),

  rule('prefer', 'preference', `${I_MAY_NOT}prefer ${ALL_THE_REST}`, {
    predicate: 'prefers',
    check: (parts) => isLasting(parts) || isLasting({ object: parts.object?.replace(GENERAL, '') }),
  }),
  rule('like', 'preference', `${I_MAY_NOT}(?:like|love|enjoy) ${ALL_THE_REST}`, {
    predicate: 'likes',
    check: isLasting,
  }),
  rule('like', 'preference', `${I_AM}an? (?:big |huge )?fan of ${ALL_THE_REST}`, {
    predicate: 'likes',
    check: isLasting,
  }),
  rule('dislike', 'preference', `${I}(?:hate|dislike|can't stand|cannot stand) ${ALL_THE_REST}`, {
    predicate: 'dislikes',
    check: isLasting,
  }),
  rule('habit', 'preference', `${I}(?:always|never|usually) (?<verb>[a-z]+) \\S`, {
    check: ({ verb = '' }) =>
      isPresent(verb) &&
      !/^(?:am|have|feel|find|get|know|think|say|seem|want|try|look|love|appreciate|end|forget|remember|give|come|do|really|just|tell|wonder)$/.test(
        verb,
      ),
  }),

  rule('my-x-is-y', 'fact', `my (?<attribute>[\\w-]+(?: [\\w-]+)?) is (?:called|named) (?<object>.+)`, {
    predicate: ({ attribute }) => `${attribute}'s name`,
    check: ({ object }) => isName(object),
  }),
  rule(
    'my-x-is-y',
    'fact',
    `my (?:new |current |all-time )?(?<attribute>[\\w'-]+(?: [\\w'-]+){0,3}?) (?:is|are) (?<not>not |no longer )?${ADVERBS}(?<object>.+?)(?=,| (?:because|and (?:he|she|it|they)|now)\\b|$)`,
    { predicate: ({ attribute }) => String(attribute).toLowerCase(), check: isValue },
  ),
  rule('our-x-is-y', 'fact', `our (?<attribute>[\\w'-]+(?: [\\w'-]+){0,2}?) is (?<object>.+)`, { check: isValue }),

  rule(
    'decided',
    'decision',
    `${WE_HAVE_DONE}(?:decided|agreed) (?:not to|to|that|on|against) (?!(?:grab|go (?:for|out)|take a (?:break|walk)|call it|disagree)\\b)\\S`,
  ),
  rule('decided', 'decision', `I(?: have|'ve) ${ADVERBS}decided (?:not to|to|that|on|against) \\S`),
  rule(
    'decided',
    'decision',
    `${WE_HAVE_DONE}(?:chose|chosen|picked|opted (?:for|to)|settled on|standardi[sz]ed on|(?:switched|migrated) (?:from|to)) ${ALL_THE_REST}`,
    {
      check: (parts, clause) =>
        isName(parts.object) || (!/ picked /.test(clause) && isLasting({ object: parts.object?.replace(/^an? /, '') })),
    },
  ),
  rule('decided', 'decision', `(?:let's go|we(?: are|'re) going|we(?: will|'ll) go) with ${ALL_THE_REST}`, {
    check: ({ object }) => /^[\p{Lu}`]/u.test(String(object)) && !/^(?:option|plan|[A-Z]$)/i.test(String(object)),
  }),
  rule('decided', 'decision', '(?:final )?decision: \\S+ \\S'),

  rule(
    'always-never',
    'convention',
    `(?:(?:we|you (?:should|must)|we (?:should|must)) )?(?:always|(?<not>never|don't ever|do not ever)) (?<verb>${INSTRUCTING}) (?!(?<=keep )(?:\\w+ing|on|up|in mind)\\b)${PRACTICE}`,
    practised,
  ),
  rule(
    'from-now-on',
    'convention',
    `(?:from now on|going forward|in (?:the )?future),? (?:please |we |we'll |we will )?(?:always |only |(?<not>never |don't |do not ))?(?<verb>${INSTRUCTING}) ${PRACTICE}`,
    practised,
  ),
  rule(
    'convention',
    'convention',
    '(?:our (?:convention|policy|rule) is|in this (?:repo|repository|project|codebase|team),? (?:we|always|never)) \\S+ \\S',
  ),

  rule('convention', 'convention', `we (?:only |(?<not>do not |don't |no longer ))?use ${PRACTICE}`, {
    ...practised,
    check: ({ object = '' }) => namesTool(LEADING_OBJECT.exec(object)?.groups ?? {}),
  }),

  ...Object.entries({
    'works at': '(?<not>no longer )?works (?:at|for)',
    'lives in': '(?<not>no longer )?lives in',
    'moved to': '(?:has )?moved to',
    left: '(?:has )?(?:left|quit)',
    'reports to': '(?<not>no longer )?reports to',
    'married to': 'is (?<not>no longer )?married to',
    runs: '(?:runs|leads|manages)',
  }).map(([predicate, verb]) =>
    rule('someone', 'fact', `${SOMEONE}${verb} ${OBJECT}`, {
      predicate,
      check: (parts) => namesSomeone(parts) && isName(parts.object),
    }),
  ),
  rule('someone', 'fact', `${SOMEONE}is (?<not>not )?allergic to ${ALL_THE_REST}`, {
    predicate: 'allergic to',
    check: namesSomeone,
  }),
]

/** What stands before a statement that its speaker asks to have kept. */
export const ASKED_TO_KEEP =
  /^(?:(?:remember|note|keep in mind|bear in mind|don't forget|do not forget) that (?!(?:time|day|night|one|when|down)\b)|(?:remember(?: this)?:|for future reference[,:]) )(?=\S+ \S+ \S)/i

const POINTS = new RegExp(
  `\\b${POINTING}\\b|\\bthat(?: (?:one|way|idea|too)\\b|$)|\\b(?:to|of|in|on|with|for|about|at|from) that\\b`,
  'i',
)
/** Where such a word points at nothing that would be lost. */
const SELF_CONTAINED =
  /^you (?:should|must|can)|in this (?:repo|repository|project|codebase|team)|\bthis (?:year|month)|(?<=\S+ \S+ )(?:before|after|when|whenever|because|since) .*|\byour (?:answers|replies|responses|code|changes|commits)|["“`].*["”`]/gi

/** Whether a clause leans on what was said around it. */
export function needsContext(clause: string): boolean {
  return POINTS.test(clause.replace(SELF_CONTAINED, ''))
}
