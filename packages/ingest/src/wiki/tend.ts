import {
  audienceKey,
  audienceOf,
  type Input,
  type Link,
  lineageOf,
  type Memory,
  type Requester,
  type Step,
  tenantOf,
} from '@cairn/core/internal'
import { unlessMissing } from '../vault/claims.js'
import { numberRecords, untilAgreed } from './numbering.js'
import { DECLARED, pagesIn, statusOf } from './page.js'
import { Wiki } from './wiki.js'

const RULE = 'follows-pages'
const MOST_LINKS = 500

export async function tendPages(bus: Requester, { ids }: Input<'ingest.tendPages'>): Promise<undefined> {
  const found = await Promise.all(ids.map((id) => bus.request('get', { id }).catch(unlessMissing)))
  const changed = found.filter((page) => page !== undefined)
  for (const scope of new Set(changed.map((page) => page.scope))) {
    await numberRecords(bus, scope)
    await untilAgreed(bus, scope, async () => {
      const pages = (await pagesIn(bus, scope)).filter(({ privateTo }) => privateTo === undefined)
      const wiki = new Wiki(pages)
      const retired = changed.filter((page) => page.scope === scope && page.status === 'superseded')
      return [
        ...pages.flatMap((page) => [...retirement(wiki, page), ...relinking(wiki, page)]),
        ...(await commitsFollowing(bus, wiki, retired)),
      ]
    })
  }
}

/** So that recall and a vault say so too. The fate of a page never tells of one that fewer can see. */
function retirement(wiki: Wiki, page: Memory): Step[] {
  const isTold = (successor: Memory): boolean => audienceKey(audienceOf(page, successor)) === audienceKey(page)
  if (statusOf(page) === 'superseded' || !wiki.successorsOf(page).some(isTold)) return []
  const set = { metadata: { ...page.metadata, status: 'superseded' } }
  return [{ change: page.id, expectedVersion: page.version, set, rule: RULE }]
}

function relinking(wiki: Wiki, { id, links = [] }: Memory): Step[] {
  const wanted = wiki.edges.filter(({ from }) => from === id).slice(0, MOST_LINKS)
  const isAmong = (some: Link[], link: Link): boolean =>
    some.some(({ type, to }) => type === link.type && to === link.to)
  const link = wanted.filter((edge) => !isAmong(links, edge)).map(({ type, to }) => ({ type, to, label: DECLARED }))
  const unlink = links.filter((held) => held.label === DECLARED && !isAmong(wanted, held))
  return link.length + unlink.length > 0 ? [{ change: id, link, unlink, rule: RULE }] : []
}

/** A link stays with a version, but a commit is about a page whatever it comes to say. */
async function commitsFollowing(bus: Requester, wiki: Wiki, retired: Memory[]): Promise<Step[]> {
  if (!retired[0]) return []
  const successors = new Map(retired.map((page) => [page.id, wiki.find(lineageOf(page))?.id]))
  const referrers = await bus.request('store.referrers', {
    tenant: tenantOf(retired[0].scope),
    ids: [...successors.keys()],
  })
  return referrers.flatMap(({ id, kind, links = [] }) => {
    const unlink = links.filter(({ to }) => kind === 'commit' && (successors.get(to) ?? to) !== to)
    const link = unlink.map((each) => ({ ...each, to: String(successors.get(each.to)) }))
    return link.length > 0 ? { change: id, link, unlink, rule: RULE } : []
  })
}
