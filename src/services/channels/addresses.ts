// The ranges are those of IANA's special-purpose address registries.
import { BlockList, isIP } from 'node:net';

function listOf(family: 'ipv4' | 'ipv6', ranges: string[]): BlockList {
  const list = new BlockList();
  for (const [network, bits] of ranges.map((range) => range.split('/'))) list.addSubnet(network, Number(bits), family);
  return list;
}

const SPECIAL_IPV4 = listOf('ipv4', [
  '0.0.0.0/8', // this host
  '10.0.0.0/8', // private
  '100.64.0.0/10', // carriers' NAT
  '127.0.0.0/8', // loopback
  '169.254.0.0/16', // link-local
  '172.16.0.0/12', // private
  '192.0.0.0/24', // protocol assignments
  '192.0.2.0/24', // documentation
  '192.88.99.0/24', // 6to4 relays
  '192.168.0.0/16', // private
  '198.18.0.0/15', // benchmarks
  '198.51.100.0/24', // documentation
  '203.0.113.0/24', // documentation
  '224.0.0.0/3', // multicast, reserved and broadcast
]);

/** Leaves out loopback, unique-local, link-local and multicast, and the mapped, compatible and NAT64 forms of IPv4. */
const GLOBAL_IPV6 = listOf('ipv6', ['2000::/3']);
const SPECIAL_IPV6 = listOf('ipv6', [
  '2001::/23', // protocol assignments, with Teredo
  '2001:db8::/32', // documentation
  '2002::/16', // 6to4
  '3fff::/20', // documentation
]);

/** An ISATAP interface id holds an IPv4 address under any prefix. */
function isIsatap(address: string): boolean {
  const written = new URL(`http://[${address}]`).hostname.slice(1, -1);
  const [head, tail = []] = written.split('::').map((part) => part.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return (groups[4] === '0' || groups[4] === '200') && groups[5] === '5efe';
}

/** False for anything that is not an IP address. */
export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !SPECIAL_IPV4.check(address, 'ipv4');
  if (isIP(address) !== 6 || address.includes('%')) return false;
  return GLOBAL_IPV6.check(address, 'ipv6') && !SPECIAL_IPV6.check(address, 'ipv6') && !isIsatap(address);
}
