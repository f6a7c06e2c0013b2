import { type Call, DAY_MS, type Output, type Parsed } from '@cairn/core/internal'

export async function deposit(
  { slot: key, put, take }: Parsed<'governance.deposit'>,
  call: Call,
): Promise<Output<'governance.deposit'>> {
  const name = 'deposit'
  if (put) {
    await call.request('store.mark', { name, key, ...put })
    return {}
  }
  const [held] = await call.request('store.marks', { name, prefix: key })
  if (!held) return {}
  if (take) {
    const expiresAt = new Date(Date.now() + DAY_MS).toISOString()
    const takers = await call.request('store.tally', { name: 'deposit-takers', key, add: 1, expiresAt })
    await call.request('store.mark', { name, key, value: null })
    if (takers > 1) return {}
  }
  return { value: String(held.value) }
}
