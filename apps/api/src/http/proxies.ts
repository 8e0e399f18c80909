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

export interface Sender {
  /** The nearest address that is not a trusted proxy's. */
  address: string;
  isBehindTrustedProxy: boolean;
  /** The chain names nobody but trusted proxies. */
  isTrusted: boolean;
}

export function senderOf({ socket, headers }: IncomingMessage, trusts: TrustsProxy | undefined): Sender {
  let address = normalizeAddress(socket.remoteAddress ?? '') ?? '';
  if (!trusts?.(address, 0)) return { address, isBehindTrustedProxy: false, isTrusted: false };
  const chain = String(headers['x-forwarded-for'] ?? '').split(',');
  for (let hop = 1; ; hop++) {
    const forwarded = normalizeAddress(chain.pop() ?? '');
    if (forwarded === null) return { address, isBehindTrustedProxy: true, isTrusted: true };
    address = forwarded;
    if (!trusts(address, hop)) return { address, isBehindTrustedProxy: true, isTrusted: false };
  }
}

export const looksForwarded = ({ headers }: IncomingMessage): boolean =>
  'x-forwarded-for' in headers || 'forwarded' in headers || 'x-real-ip' in headers;

/** What to tell the operator if a proxy hides this request's visitor. */
export function proxyError(request: IncomingMessage, { isBehindTrustedProxy }: Sender): string | undefined {
  if (!looksForwarded(request)) return undefined;
  if (!isBehindTrustedProxy)
    return 'Events arrive through a proxy that is not trusted, so its visitors count as one. Set TRUST_PROXY.';
  return 'x-forwarded-for' in request.headers
    ? undefined
    : 'The proxy in TRUST_PROXY does not send X-Forwarded-For, so its visitors count as one. Make it send that header.';
}
