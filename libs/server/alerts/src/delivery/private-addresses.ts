import { isIP } from 'node:net';
import { InputError } from '@tidemark/dto';
import ipaddr from 'ipaddr.js';
import type { Channels } from './channels';

/** The only part of IPv6 that has been given out for the internet. */
const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');
/** On a network without IPv4, these stand for the IPv4 address in their last four bytes. */
const NAT64 = ipaddr.IPv6.parseCIDR('64:ff9b::/96');

export function isPublicAddress(text: string): boolean {
  if (!isIP(text) || !ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  if (address instanceof ipaddr.IPv4) return address.range() === 'unicast';
  if (address.match(NAT64)) return new ipaddr.IPv4(address.toByteArray().slice(-4)).range() === 'unicast';
  return address.match(GLOBAL_IPV6) && address.range() === 'unicast';
}

export const mayReach = (address: string, allowsPrivate: Channels['allowsPrivate']): boolean =>
  isPublicAddress(address) || allowsPrivate(address);

export const privateAddressError = (host: string): InputError =>
  new InputError(
    `${host} is a private address. The server's operator can allow it with WEBHOOK_PRIVATE_ADDRESSES.`,
    'webhookUrl',
  );

/** The URL parser has already turned other spellings, such as 0x7f.1, into the usual one. */
export function refuseLiteralAddress(url: URL, allowsPrivate: Channels['allowsPrivate']): void {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (isIP(host) && !mayReach(host, allowsPrivate)) throw privateAddressError(host);
}
