import type { IncomingMessage } from 'node:http';
import type { Database } from '@tidemark/database';
import { MINUTE_MS } from '@tidemark/dto';
import { addressMatcher, MAX_ADDRESS_LENGTH, remember } from '@tidemark/enrich';
import { setProxyWarning } from '@tidemark/health';
import type { Logger } from 'pino';
import { looksForwarded, type ProxySettings, type Sender } from './proxies';

/** One person may have a few browsers, but this many behind one address are a proxy's visitors. */
const MANY_BROWSERS = 5;
/** A few private addresses may all be proxies. This many are the visitors of an intranet. */
const MANY_ADDRESSES = 5;
const SAVE_INTERVAL_MS = MINUTE_MS;

const isPrivate = remember(
  MAX_ADDRESS_LENGTH,
  addressMatcher([
    ...['10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', '100.64.0.0/10', 'fc00::/7'],
    ...['127.0.0.0/8', '::1', '169.254.0.0/16', 'fe80::/10'],
  ]),
);

/** Umami's payload may name the visitor's address, which a trusted sender is then believed on. */
const mayNameVisitorInBody = ({ url = '' }: IncomingMessage, { isTrusted }: Sender): boolean =>
  isTrusted && /\/api\/(send|batch)\b/.test(url);

/** Notices when a proxy hides the addresses of visitors, and tells the operator. */
export class ProxyWatch {
  /** The user agents at each private address, since visitors last had addresses of their own. */
  private readonly browsers = new Map<string, Set<string>>();
  private readonly logged = new Set<string>();
  /** What traffic has shown since the last save: a warning, or null if addresses are as they should be. */
  private finding: string | null | undefined;
  private saved: { finding: string | null; at: number } | undefined;

  constructor(
    private readonly database: Database,
    private readonly settings: ProxySettings,
    private readonly log: Logger,
  ) {}

  observe(request: IncomingMessage, sender: Sender): void {
    if (mayNameVisitorInBody(request, sender)) return;
    this.checkHeaders(request, sender);
    const { address } = sender;
    if (!isPrivate(address)) return this.noteOwnAddresses();
    const agents = this.browsers.get(address) ?? new Set();
    if (this.browsers.set(address, agents).size >= MANY_ADDRESSES) return this.noteOwnAddresses();
    if (agents.size < MANY_BROWSERS) agents.add(request.headers['user-agent'] ?? '');
    if (agents.size < MANY_BROWSERS) return;
    this.finding = `Events from many browsers arrive with the address ${address}, so visitors with the same browser count as one. ${this.adviceFor(request, sender)}`;
    this.logOnce('shared address', this.finding);
  }

  /** Puts the latest finding on Status. */
  async save(): Promise<void> {
    const { finding, saved } = this;
    if (finding === undefined) return;
    const isNews = saved === undefined || (finding === null) !== (saved.finding === null);
    if (!isNews && (finding === null || performance.now() - saved.at < SAVE_INTERVAL_MS)) return;
    await setProxyWarning(this.database, finding);
    this.saved = { finding, at: performance.now() };
    if (this.finding === finding) this.finding = undefined;
  }

  private noteOwnAddresses(): void {
    if (this.browsers.size > 0) this.browsers.clear();
    this.finding = null;
  }

  /** Anyone can send such headers, so one request is enough for the log but not for Status. */
  private checkHeaders(request: IncomingMessage, { isBehindTrustedProxy, source }: Sender): void {
    const { clientAddressHeader } = this.settings;
    if (source === 'named header' || !looksForwarded(request)) return;
    if (!isBehindTrustedProxy) {
      this.logOnce(
        'headers',
        'Events arrive through a proxy that is not trusted, so its visitors count as one. Set TRUST_PROXY.',
      );
    } else if (clientAddressHeader) {
      this.logOnce(
        'headers',
        `Events arrive without an address in ${clientAddressHeader}, so X-Forwarded-For is used. Check CLIENT_ADDRESS_HEADER.`,
      );
    } else if (source === 'peer') {
      this.logOnce(
        'headers',
        'The proxy in TRUST_PROXY does not send X-Forwarded-For, so its visitors count as one. Make it send that header, or set CLIENT_ADDRESS_HEADER.',
      );
    }
  }

  private adviceFor(request: IncomingMessage, { isBehindTrustedProxy, source }: Sender): string {
    const header = this.settings.clientAddressHeader ?? 'X-Forwarded-For';
    if (!isBehindTrustedProxy) {
      return `If that is a proxy, add it to TRUST_PROXY${looksForwarded(request) ? '' : ` and make it send ${header}`}.`;
    }
    if (source === 'peer')
      return `Make the proxy send ${header}, or name the header that it sends in CLIENT_ADDRESS_HEADER.`;
    return `If that is another proxy, add it to TRUST_PROXY and make it pass on the visitor's address in ${header}.`;
  }

  private logOnce(kind: string, message: string): void {
    if (!this.logged.has(kind)) this.log.warn(message);
    this.logged.add(kind);
  }
}
