function anyOf(words: string): string {
  return `(?:${words.trim().split(/\s+/).join('|').replaceAll('_', ' ')})`
}

/** Verbs that give an instruction. After "always" or "never", most others give encouragement or tell a story. */
export const INSTRUCTING = anyOf(`
  add address allow answer apply ask assume attach avoid back book branch build bump call capitali[sz]e cc change check
  cite close comment commit compile configure confirm convert copy create declare delete deploy disable document drop
  edit e-?mail enable encrypt end escape explain export expose fix force-push format generate handle hard-?code import
  include indent install keep label link lint list lock log mark mention merge mock modify name notify open overwrite
  pass pin prefer prefix print publish pull push put quote rebase recommend refer release remove rename reply report
  require respond restart return review rewrite round run sanitize save schedule send set share ship show sign skip sort
  spell split squash start store suggest tag test throw touch update upgrade use validate verify wrap write`)

/** What is said of a person as lasting. */
export const TRAIT = anyOf(String.raw`
  diabetic coeliac celiac asthmatic dyslexic autistic deaf blind colou?r-?blind (?:left|right)-handed retired self-employed
  married single divorced widowed bilingual teetotal \w+[-\x20]intolerant (?:gluten|dairy)-free`)

export const DIET = anyOf('vegan vegetarian pesc[ae]tarian')

export const OCCUPATION = anyOf(String.raw`
  \w{3,}(?:ologist|ician|ographer) accountant actor actress administrator analyst architect artist attorney author baker
  banker barista carpenter cashier chef chemist coach consultant contractor dentist designer developer director doctor
  driver economist editor engineer entrepreneur farmer firefighter founder freelancer illustrator instructor journalist
  lawyer lecturer librarian manager marketer mechanic midwife nurse officer owner painter paramedic pharmacist physicist
  pilot plumber producer professor programmer recruiter researcher scientist specialist student surgeon teacher therapist
  trainer translator tutor vet veterinarian waiter waitress worker writer`)

export const HOUSEHOLD = anyOf(`
  cats? dogs? pupp(?:y|ies) kittens? rabbits? horses? parrots? hamsters? pets? kids? child(?:ren)? sons? daughters?
  brothers? sisters? siblings? twins grand(?:sons?|daughters?|children|kids)`)

/** The X of "my X is Y" for which any Y is a value. For another, Y must be a name or a number. */
export const ATTRIBUTE = anyOf(`
  name nickname surname birthday anniversary age address e-?mail phone number time_?zone pronouns username handle job
  title occupation profession role major hometown nationality language diet size type editor shell stack hobby hobbies`)

/** The X of "my X is Y" that belongs to the conversation, and will mean nothing after it. */
export const PASSING = anyOf(`
  answer assumption attempt bet budget code concern count error estimate example feeling guess hope idea impression input issue one output
  plan point problem query question request response result suggestion take theory thinking thoughts? understanding worry`)

/** Words that point at something in the conversation, which a claim could not take with it. */
export const POINTING = anyOf(`
  it it's its this these those them they you your yours you're yourself he she him her his here there former latter
  above below same such`)

/** Capitalised at the start of a sentence, and nobody's name. */
export const NO_NAME = anyOf(`
  I We You He She It They This That These Those There Here The An? My Our Your His Her Their Who What Which When Where Why
  How Then Now Just Also Still Never Always Only Already Finally Recently (?:Every|Some|Any|No)(?:one|body|thing) One Each
  All Both Not Have Has Had`)
