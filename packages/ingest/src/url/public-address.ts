import ipaddr from 'ipaddr.js'

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3')
/** Azure serves each machine its configuration from this address, which is public by its number. */
const WIRE_SERVER = '168.63.129.16'

/** False for loopback, private, link-local and every other reserved range, also when it is written as IPv6. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false
  const parsed = ipaddr.process(address)
  if (parsed.kind() === 'ipv6' && !parsed.match(GLOBAL_IPV6)) return false
  return parsed.range() === 'unicast' && parsed.toString() !== WIRE_SERVER
}
