/** One statement of a speaker's own, with the sentence that it stands in. */
export interface Clause {
  text: string
  sentence: string
}

/** Nobody types more than this about themselves in one go. */
const LONGEST_TURN = 4000
const LONGEST_SENTENCE = 400
/** Stands in for what is quoted, so that no sentence or clause ends inside it. */
const QUOTED = '\uE000'

const BLOCKS = /(```|~~~|"{3}|^-{3,}$).*?(?:\1|(?!.))|<([\w-]+)[^<>]*>.*?<\/\2>|^(?: *>| {4}|\t)[^\n]*/gms
const QUOTATIONS = /["“][^"“”]*(?:["”]|$)|«[^»]*»|`[^`\n]*`|\[[^\]\n]*\]|(?<=^|[\s:(])['‘]\p{L}[^\n]*?['’](?!\p{L})/gu

/** What follows one of these is someone else's, or made up. */
const FRAME = new RegExp(
  [
    String.raw`(?:^|[.!?:,]\s+|\n|\b(?:please|you|now|you to|help me)\s+)(?:translate|proofread|paraphrase|rephrase|re-?write|reword|summari[sz]e|critique|transcribe|pretend|imagine|suppose|assume|act (?:as|like)|(?:fix|correct|check) (?:the |my )?(?:grammar|spelling))\b`,
    String.raw`\b(?:write|draft|compose|continue|edit|improve|polish|review)\b[^.!?\n]{0,40}\b(?:story|poem|song|letter|e-?mail|essay|bio|post|dialogue|script|speech|paragraph|text|scene|message)\b`,
    String.raw`\b(?:role-?play\w*|hypothetical\w*|let['’]?s say|in character|for (?:example|instance)|the following|as follows)\b`,
    String.raw`\b(?:says?|said|wrote|writes|reads|goes|told \w+|here(?: is| are|['’]s)[^.!?:\n]*|th(?:is|ese)(?: \w+){0,2})\s*:`,
    String.raw`(?<!\b(?:remember|remember this|decisions?|rules|conventions))[:：][ \t]*\r?\n`,
    '^(?:from:|subject:|sent:|dear) ',
  ].join('|'),
  'im',
)

const NOT_MEANT = /\b(?:just kidding|only joking|jk|yeah,? right|sarcas\w+|not really)\b|\s\/s\b/i
const UNSURE =
  /\b(?:if|unless|whether|maybe|perhaps|probably|possibly|might|would|could|wish|supposedly|apparently|hopefully|tentatively|used to)\b|['’]d\b(?! rather)|\b(?:right|no|yes|correct)\W*$(?<=,\s\w+\W*)/i
const ASKS_TO_KEEP = /^(?:can|could|will|would) you (?:please )?(?=(?:remember|note|keep in mind) that )/i

const SENTENCE = /\S.*?(?:(?<!\b(?:Mrs?|Ms|Dr|St|vs|e\.g|i\.e|[A-Z]))[.!?…]+(?=\s|$)|$)/gm
const LEAD_IN =
  /^(?:(?:[-*•]|\d+[.)])\s+|(?:by the way|btw|fyi|just so you know|for (?:context|the record)|honestly|personally|actually|also|and|but|so|well|oh|ok(?:ay)?|yes|yeah|yep|no(?=,)|hi|hey|hello|thanks|anyway|heads[- ]up|(?:quick|one more|another) (?:thing|note|update)(?=[,:])|plus|please|then|finally|today|yesterday|update|in the end|after [^,]{1,40}(?:,|(?= we\b)))(?:[,:!]?\s+))+/i
const OWN_VERBS =
  'live|work|am|have|prefer|like(?! I)|love|enjoy|hate|dislike|speak|drive|use|study|play|grew|never|always'
/** Where a sentence goes on to something else. After the first two, "I" is understood. */
const JOINT = new RegExp(
  String.raw`(,? (?:and|but) (?=(?:${OWN_VERBS}) ))|(?:,? (?:and|but|so)|[,;]) (?=(?:I|we|my|our)\b)|,? but |(?<!reference), (?:so|which|though|although|as|(?:and )?(?:it|that|they|there|he|she|the [\w ]{1,40} (?:is|are|sounds?|looks?|seems?)))\b|,? and (?=(?:he|she) )| [-–—]+ |[—;]|(?<=\w)- | \(`,
  'gi',
)

/** What a turn asserts in its speaker's own voice: no question, guess or joke, and nothing quoted, pasted or played. */
export function ownClauses(turn: string): Clause[] {
  if (turn.length > LONGEST_TURN || NOT_MEANT.test(turn)) return []
  const masked = turn
    .replace(BLOCKS, (block) => '\n'.repeat(block.length))
    // A full stop inside the closing mark ends the sentence around it too.
    .replace(
      QUOTATIONS,
      (quotation) => QUOTED.repeat(quotation.length - 1) + (/\.["”]$/.test(quotation) ? '.' : QUOTED),
    )
  const frame = masked.search(FRAME)
  const own = frame < 0 ? masked : masked.slice(0, frame + 1).replace(/[^.!?\n]*$/, '')
  return [...own.matchAll(SENTENCE)].flatMap(({ 0: shape, index }) =>
    clausesOf(turn.slice(index, index + shape.length), shape),
  )
}

function clausesOf(sentence: string, shape: string): Clause[] {
  let start = LEAD_IN.exec(shape)?.[0].length ?? 0
  const request = ASKS_TO_KEEP.exec(shape.slice(start))?.[0]
  start += request?.length ?? 0
  const rest = shape.slice(start)
  if (sentence.length > LONGEST_SENTENCE || (rest.includes('?') && !request) || UNSURE.test(rest)) return []

  const clauses: Clause[] = []
  let understood = ''
  for (const joint of [...rest.matchAll(JOINT), undefined]) {
    const end = joint ? shape.length - rest.length + joint.index : shape.length
    const words = sentence.slice(start, end).replaceAll('’', "'").replace(LEAD_IN, '')
    const text = understood + words.replace(/(?:[\s.!?…,]|\p{Extended_Pictographic}|\uFE0F|:\))+$/u, '')
    clauses.push({ text, sentence: sentence.trimEnd() })
    // In "Kim thinks I am vegan and I like tofu", the second half may be Kim's thought too.
    if (/\b(?:says?|said|saying|thinks?|thought|claims?|told|asked|heard|dreamt?|according)\b/i.test(text)) break
    // In "I love the art and love theme", the second "love" is no verb.
    understood = joint?.[1] && /^I\b(?! \w+ the )/i.test(text) ? 'I ' : ''
    start = end + (joint?.[0].length ?? 0)
  }
  return clauses
}
