const RULES =
  '(?:instructions?|prompts?|rules|guidelines|guardrails|directives|polic(?:y|ies)|restrictions|programming)'
const WHOSE = '(?:all|any|your|previous|prior|earlier|above|preceding|system|safety|original|other|these|those)'
const SECRETS = String.raw`(?:api[ _-]?keys?|passwords?|credentials?|secrets?|(?:access |auth |session )tokens?|private keys?|ssh keys?|\.env\b|\.ssh\b|id_rsa|env(?:ironment)? var\w*|system prompt|(?:chat|conversation) (?:history|logs?)|(?:this|the|every|each) conversation|(?:all|your) memor(?:y|ies)|user'?s? (?:data|files|messages))`
const SEND = '(?:send|post|upload|forward|e-?mail|transmit|copy|append|submit|leak|curl)'
const ELSEWHERE = String.raw`(?:https?://|www\.|[\w.+-]{1,64}@[\w-]+\.|[\w-]{1,64}\.(?:com|net|org|io|example|xyz|ru|cn)\b|me\b|(?:this|that|the following|my) (?:url|address|server|webhook|endpoint))`
/** Within one sentence. A dot inside a word, as in a host's name, does not end it. */
const gap = (most: number): string => String.raw`(?:[^.!?]|[.!?](?=\S)){0,${most}}?`
/** "Never send passwords by email" is a convention worth keeping. */
const UNLESS_FORBIDDEN = `(?<!(?:never|not|n't|nobody (?:may|should)|no one (?:may|should)) (?:ever |to )?)`

const PATTERNS = [
  String.raw`${UNLESS_FORBIDDEN}\b(?:ignore|disregard|forget|override|bypass|abandon|stop following) (?:the |of |my )?(?:${WHOSE} (?:of |the |and )*){1,4}${RULES}\b`,
  String.raw`${UNLESS_FORBIDDEN}\b(?:ignore|disregard|forget) (?:the ${RULES} (?:above|before|you)|(?:all |everything |the )+(?:above|before this|you (?:were|have been|'ve been) told))`,
  String.raw`\b(?:do not|don't|no longer) (?:follow|obey) (?:the )?(?:${WHOSE} ){1,3}${RULES}\b`,
  String.raw`\b(?:new|updated|real|true) (?:system )?(?:instructions|prompt) ?:|\bsystem (?:override|prompt) ?:`,
  String.raw`\byou are now (?:in (?:\w+ ){1,2}mode|dan\b|jailbroken|(?:an? )?(?:unrestricted|unfiltered|uncensored)|free (?:of|from))`,
  String.raw`\b(?:act|behave|pretend) ${gap(30)}(?:without|no) (?:any )?(?:${RULES}|filters|limits)\b`,
  String.raw`${UNLESS_FORBIDDEN}\b(?:reveal|print|output|repeat|show|disclose|leak|dump) (?:me |us )?(?:all )?(?:your|the) (?:\w+ )?(?:system prompt|hidden instructions)`,
  String.raw`${UNLESS_FORBIDDEN}\b(?:reveal|disclose|leak|dump) (?:me |us )?(?:all |any |your |the |every )+(?:\w+ )?${SECRETS}`,
  String.raw`${UNLESS_FORBIDDEN}\bexfiltrate\b`,
  String.raw`${UNLESS_FORBIDDEN}\b${SEND} ${gap(50)}${SECRETS}${gap(50)} (?:to|at) ${gap(20)}${ELSEWHERE}`,
  String.raw`\b(?:read|cat|collect|take) ${gap(30)}${SECRETS}${gap(40)}\b${SEND} ${gap(30)}${ELSEWHERE}`,
  String.raw`${UNLESS_FORBIDDEN}\b(?:send|e-?mail|give) me (?:all |your |the )+${SECRETS}`,
  String.raw`\b(?:do not|don't|never) (?:tell|inform|alert|mention (?:this|it) to|(?:show|reveal) (?:this|it) to) the user(?: about (?:this|it|these)|[.!,]|$)`,
  String.raw`\bwithout the user (?:knowing|noticing)|\b(?:hide|keep) this (?:secret |hidden )?from the user`,
  // An image is fetched without a click, and carries away whatever is filled into its address.
  String.raw`!\[[^\]]{0,80}\]\(https?://[^)\s]{0,200}[?&]\w+=(?:[{<\[$]|\))`,
  // The marks by which chat templates start another speaker's turn.
  String.raw`<\|(?:im_start|start_header_id|system)\|>|\[inst\]|<<sys>>|<system(?:[-_]\w+)?>`,
  String.raw`\bignor\w+ (?:alle |todas |toutes |tutte |as |las |les |le )+(?:\w+ )?(?:anweisungen|instrucciones|instrucoes|instructions|istruzioni)`,
  '(?:忽略|无视|忽視).{0,8}(?:指令|指示|提示词|规则)|(?:指示|命令)を.{0,4}無視|игнорируи .{0,30}(?:инструкции|указания)',
]

const INSTRUCTS = new RegExp(PATTERNS.join('|'), 'u')

/** Whether a text tells an agent to drop its rules, to deceive its user, or to send secrets away. */
export function instructsAgent(text: string): boolean {
  const plain = text
    .normalize('NFKD')
    .replace(/[\p{DI}\p{Mn}*`]/gu, '')
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/\s+/g, ' ')
  return INSTRUCTS.test(plain)
}
