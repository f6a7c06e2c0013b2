import { DAY_MS, notFound, type Output, type Parsed, type Requester, strengthAt, weigh } from '@cairn/core/internal'
import { archiveTime, staleTime } from './fading.js'

const CHART_HALF_LIVES = 4
const CHART_STEPS = 32
/** The stretch that is charted for a memory that does not fade. */
const FLAT_DAYS = 365

export async function strength(bus: Requester, { id, now }: Parsed<'strength'>): Promise<Output<'strength'>> {
  const [weighed] = await weigh(bus, [await bus.request('get', { id })], now)
  if (!weighed) throw notFound(id)
  const { memory, usage, decay } = weighed
  const { curve, halfLife } = decay
  const start = Date.parse(decay.renewedAt)
  const days = halfLife === null ? FLAT_DAYS : CHART_HALF_LIVES * halfLife
  const span = Math.max(days * DAY_MS, (now ? Date.parse(now) : Date.now()) - start)
  const points = Array.from({ length: CHART_STEPS + 1 }, (_, step) => {
    const time = start + (span * step) / CHART_STEPS
    return { at: new Date(time).toISOString(), strength: Number(strengthAt(decay, time).toFixed(3)) }
  })
  const [stale, archive] = memory.status === 'active' ? [staleTime(weighed), archiveTime(weighed)] : []
  return {
    id,
    strength: weighed.strength,
    curve,
    halfLife: halfLife && Number(halfLife.toPrecision(4)),
    ...usage,
    ...(stale && { staleAt: new Date(stale).toISOString() }),
    ...(archive && { archiveAt: new Date(archive).toISOString() }),
    points,
  }
}
