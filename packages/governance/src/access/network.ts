import { isIPv4, isIPv6 } from 'node:net'

/** What failed attempts are counted by: an IPv4 address, or the /64 of an IPv6 one, all of which one host may hold. */
export function networkOf(address = ''): string {
  const plain = address.replace(/^::ffff:(?=\d+\.)/i, '').replace(/%.*/, '')
  if (isIPv4(plain)) return plain
  if (!isIPv6(plain)) return 'unknown'
  const [head = [], tail = []] = new URL(`http://[${plain}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((part) => part.split(':').filter(Boolean))
  return `${[...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail].slice(0, 4).join(':')}::/64`
}
