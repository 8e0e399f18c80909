import { InputError } from '@tidemark/dto';
import ipaddr from 'ipaddr.js';
import { isIPv4, isIPv6 } from 'node:net';

export const MAX_ADDRESS_LENGTH = 100;
const MAPPED_PREFIX = '::ffff:';
const MAPPED_BITS = 96;
const BRACKETED = /^\[([^\]]+)\](?::\d{1,5})?$/;
const IPV4_WITH_PORT = /^([\d.]+):\d{1,5}$/;

type Range = [network: ipaddr.IPv4 | ipaddr.IPv6, bits: number];

/** URLs spell IPv6 as RFC 5952 does, and their parser is several times as fast. It does not unwrap IPv4 addresses. */
function spellIPv6(address: string): string {
  const spelled = address.includes('.') ? undefined : URL.parse(`http://[${address}]`)?.hostname.slice(1, -1);
  return spelled && !spelled.startsWith(MAPPED_PREFIX) ? spelled : ipaddr.process(address).toString();
}

/** One spelling for each address: dotted IPv4, or IPv6 as in RFC 5952. Null if the text is no address. */
export function normalizeAddress(text: string): string | null {
  if (text.length > MAX_ADDRESS_LENGTH) return null;
  const trimmed = text.trim();
  // How a dual-stack socket names an IPv4 peer: too common to send through the IPv6 parser.
  const unmapped = trimmed.startsWith(MAPPED_PREFIX) ? trimmed.slice(MAPPED_PREFIX.length) : trimmed;
  if (isIPv4(unmapped)) return unmapped;

  const host = (BRACKETED.exec(trimmed) ?? IPV4_WITH_PORT.exec(unmapped))?.[1] ?? trimmed;
  if (isIPv4(host)) return host;
  const [withoutZone = ''] = host.split('%', 1);
  return isIPv6(withoutZone) ? spellIPv6(withoutZone) : null;
}

function parseRange(entry: string): Range {
  const [written = '', prefix, ...excess] = entry.trim().split('/');
  const address = normalizeAddress(written);
  if (address !== null && excess.length === 0) {
    const width = isIPv4(address) ? 32 : 128;
    if (prefix === undefined) return [ipaddr.parse(address), width];
    const bits = Number(prefix) - (width === 32 && isIPv6(written) ? MAPPED_BITS : 0);
    if (/^\d{1,3}$/.test(prefix) && bits >= 0 && bits <= width) return [ipaddr.parse(address), bits];
  }
  throw new InputError(
    `"${entry.slice(0, MAX_ADDRESS_LENGTH)}" is not an IP address or a range such as 203.0.113.0/24.`,
  );
}

/** A test for membership of any of the given addresses and CIDR ranges. */
export function addressMatcher(rangesOrAddresses: readonly string[]): (address: string) => boolean {
  const ranges = rangesOrAddresses.map(parseRange);
  if (ranges.length === 0) return () => false;
  return (text) => {
    const normalized = normalizeAddress(text);
    if (normalized === null) return false;
    const address = ipaddr.parse(normalized);
    return ranges.some(([network, bits]) => network.kind() === address.kind() && address.match(network, bits));
  };
}
