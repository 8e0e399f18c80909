import type { IncomingMessage } from 'node:http';
import { InputError } from '@tidemark/dto';
import { MAX_ADDRESS_LENGTH, normalizeAddress, remember } from '@tidemark/enrich';
import proxyAddr from 'proxy-addr';

/** Whether to believe what this address says of the one before it. The socket's own peer is hop 0. */
export type TrustsProxy = (address: string, hop: number) => boolean;

export function parseTrustProxy(text: string): TrustsProxy | undefined {
  if (/^(false|none|0)$/i.test(text)) return undefined;
  if (/^\d{1,2}$/.test(text)) return (_, hop) => hop < Number(text);
  try {
    const isListed = proxyAddr.compile(text.split(/[\s,]+/).filter(Boolean));
    // A list's answer does not depend on the hop, and it is asked about the proxy on every request.
    return remember(MAX_ADDRESS_LENGTH + 1, (address) => isListed(normalizeAddress(address) ?? '', 0));
  } catch {
    throw new InputError(
      `TRUST_PROXY must be loopback, addresses or ranges such as 10.0.0.0/8, or a number of proxies, not ${JSON.stringify(text)}.`,
    );
  }
}

export interface ProxySettings {
  trustsProxy: TrustsProxy | undefined;
  /** The header in which a trusted proxy names the client, if that is not X-Forwarded-For. */
  clientAddressHeader: string | undefined;
}

export function parseClientAddressHeader(text: string, trustsProxy: TrustsProxy | undefined): string {
  const refuse = (cause: string): InputError => new InputError(`CLIENT_ADDRESS_HEADER ${cause}.`);
  if (!/^[\w-]+$/.test(text)) {
    throw refuse(`must be the name of a header, such as CF-Connecting-IP, not ${JSON.stringify(text)}`);
  }
  if (/^(x-forwarded-for|forwarded)$/i.test(text)) {
    throw refuse('must name a header with a single address. Leave it unset to use X-Forwarded-For');
  }
  if (!trustsProxy) throw refuse('is believed only from a trusted proxy. Set TRUST_PROXY as well');
  return text;
}

export interface Sender {
  /** What the named header says, or else the nearest address that is not a trusted proxy's. */
  address: string;
  source: 'peer' | 'forwarded chain' | 'named header';
  isBehindTrustedProxy: boolean;
  /** The address is itself a trusted proxy's. */
  isTrusted: boolean;
}

function addressInHeader({ headers }: IncomingMessage, header: string): string | null {
  const name = header.toLowerCase();
  // If a proxy adds its header beside one that the client sent, the proxy's comes last.
  const value =
    String(headers[name] ?? '')
      .split(',')
      .at(-1) ?? '';
  // CloudFront adds the port, and to an IPv6 address without brackets.
  return normalizeAddress(name === 'cloudfront-viewer-address' ? value.replace(/:\d+$/, '') : value);
}

export function senderOf(
  request: IncomingMessage,
  { trustsProxy: trusts, clientAddressHeader }: ProxySettings,
): Sender {
  let address = normalizeAddress(request.socket.remoteAddress ?? '') ?? '';
  if (!trusts?.(address, 0)) return { address, source: 'peer', isBehindTrustedProxy: false, isTrusted: false };
  const named = clientAddressHeader && addressInHeader(request, clientAddressHeader);
  if (named) {
    // The header does not say how many hops away the client is.
    return { address: named, source: 'named header', isBehindTrustedProxy: true, isTrusted: trusts(named, Infinity) };
  }
  const chain = String(request.headers['x-forwarded-for'] ?? '').split(',');
  for (let hop = 1; ; hop++) {
    const forwarded = normalizeAddress(chain.pop() ?? '');
    if (forwarded === null) {
      return { address, source: hop === 1 ? 'peer' : 'forwarded chain', isBehindTrustedProxy: true, isTrusted: true };
    }
    address = forwarded;
    if (!trusts(address, hop))
      return { address, source: 'forwarded chain', isBehindTrustedProxy: true, isTrusted: false };
  }
}

export const looksForwarded = ({ headers }: IncomingMessage): boolean =>
  'x-forwarded-for' in headers || 'forwarded' in headers || 'x-real-ip' in headers;
