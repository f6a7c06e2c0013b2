const words = (list: string): string[] => list.trim().split(/\s+/)

/** Function words, which are left out of the index. Those that are also names or things (`will`, `may`) stay in. */
export const STOP_WORDS: ReadonlySet<string> = new Set(
  words(`
    a an the this that these those some any each such both
    i me my mine myself we us our ours ourselves you your yours yourself yourselves
    he him his himself she her hers herself it its itself they them their theirs themselves
    what which who whom whose when where why how
    am is are was were be been being have has had having do does did doing done
    can could shall should would might must
    and but or nor if because as so than then too very just also there here
    of at by for with about into through during to from in on up out not
  `),
)

/** Irregular forms, which no suffix rule reaches: a question says "buy" where its answer says "bought". */
export const BASE_FORMS: ReadonlyMap<string, string> = new Map(
  words(`
    become:became begin:began,begun bite:bitten blow:blew,blown break:broke,broken bring:brought build:built
    burn:burnt buy:bought catch:caught choose:chose,chosen come:came deal:dealt dig:dug draw:drew,drawn dream:dreamt
    drink:drank,drunk drive:drove,driven eat:ate,eaten fall:fell,fallen feed:fed feel:felt fight:fought find:found
    fly:flew,flown forget:forgot,forgotten forgive:forgave,forgiven freeze:froze,frozen get:got,gotten
    give:gave,given go:went,gone,goes grow:grew,grown hang:hung hear:heard hide:hid,hidden hold:held keep:kept
    know:knew,known lead:led learn:learnt leave:left lend:lent lose:lost make:made mean:meant meet:met
    overcome:overcame pay:paid rebuild:rebuilt rewrite:rewrote,rewritten ride:rode,ridden ring:rang,rung run:ran
    say:said see:saw,seen seek:sought sell:sold send:sent shake:shook,shaken shoot:shot show:shown sing:sang,sung
    sink:sank,sunk sit:sat sleep:slept speak:spoke,spoken spend:spent stand:stood steal:stole,stolen stick:stuck
    swim:swam,swum take:took,taken teach:taught tear:tore,torn tell:told think:thought throw:threw,thrown
    undergo:underwent,undergone understand:understood wake:woke,woken wear:wore,worn win:won
    withdraw:withdrew,withdrawn write:wrote,written
    child:children foot:feet goose:geese index:indices knife:knives man:men mouse:mice person:people shelf:shelves
    tooth:teeth wife:wives wolf:wolves woman:women
  `).flatMap((entry) => {
    const [base = '', forms = ''] = entry.split(':')
    return forms.split(',').map((form) => [form, base] as const)
  }),
)

/** `Ana's` is `Ana`, and `didn't` is nothing: only auxiliaries take `n't`. */
export function withoutClitic(word: string): string {
  return /n't$/i.test(word) ? '' : word.replace(/'(?:s|m|d|ll|re|ve)$/i, '')
}
