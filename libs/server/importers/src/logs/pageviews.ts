import { createHmac, hash } from 'node:crypto';
import type { EventRecord } from '@tidemark/dto';
import { describeClient, isBot, normalizeAddress } from '@tidemark/enrich';
import type { Notes } from '../notes';
import { OtherSites } from '../other-sites';
import type { ReadContext, Reading } from '../types';
import { CopyCounter } from './copy-counter';
import type { LoggedRequest } from './logged-request';

const PAGE_EXTENSIONS = new Set(['html', 'htm', 'xhtml', 'php', 'asp', 'aspx', 'jsp']);
const WHOLE_URL = /^https?:\/\/([^/?#]*)\/?(.*)$/is;
const PRIVATE_ADDRESS = /^(10\.|127\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.|f[cd]..:|::1$)/;
/** 132 bits of base64url. */
const HASH_LENGTH = 22;

/** Picks the pageviews from one file's requests. */
export class Pageviews {
  private readonly key: string;
  private readonly otherSites: OtherSites;
  private copies?: CopyCounter;

  constructor(
    private readonly context: ReadContext,
    private readonly notes: Notes,
  ) {
    this.key = createHmac('sha256', context.secret).update(context.domain).digest('base64url');
    this.otherSites = new OtherSites(notes);
  }

  read(request: LoggedRequest, text: string, line: number): Reading {
    const { host, path } = locateTarget(request);
    const { method = 'GET', status, userAgent } = request;
    if (host && !this.context.isOwnHost(host)) return this.otherSites.skip(host, line);
    if (method !== 'GET' || !isSuccess(status) || !isPage(path)) return { line, skipped: 'not a page' };
    if (userAgent !== undefined && (isAbsent(userAgent) || isBot(userAgent))) return { line, skipped: 'bot' };
    const url = `https://${host ?? this.context.domain}${path}`;
    if (this.context.excludes(url, request.address)) return { line, skipped: 'excluded' };
    return { line, event: this.toEvent(request, url, text) };
  }

  close(): void {
    this.copies?.close();
  }

  private toEvent(request: LoggedRequest, url: string, text: string): EventRecord {
    const { at, referrer, userAgent } = request;
    const address = normalizeAddress(request.address);
    this.noteGaps(request, address);
    const lineHash = this.hash(text);
    this.copies ??= new CopyCounter();
    return {
      id: `${lineHash}.${this.copies.count(at, lineHash)}`,
      type: 'pageview',
      at: new Date(at).toISOString(),
      visitor: this.hash(`${this.context.dayOf(at)}\n${address ?? request.address}\n${userAgent ?? ''}`),
      url,
      referrer: referrer && URL.canParse(referrer) ? referrer : undefined,
      country: address ? this.context.locate(address) : undefined,
      ...(userAgent === undefined ? undefined : describeClient(userAgent)),
    };
  }

  private noteGaps({ method, userAgent }: LoggedRequest, address: string | null): void {
    if (method === undefined) this.notes.add('Requests logged without a method were read as GET');
    if (userAgent === undefined) this.notes.add('Pageviews logged without a user agent may be from bots');
    if (!address) this.notes.add('Pageviews logged without an IP address have no country, and visitors may be merged');
    else if (PRIVATE_ADDRESS.test(address))
      this.notes.add("Pageviews came from a private address. If that is a proxy's, their visitors are merged");
  }

  /** Much faster than an HMAC. Being cut to half its length, the digest cannot be extended to forge another. */
  private hash(text: string): string {
    return hash('sha256', this.key + text, 'base64url').slice(0, HASH_LENGTH);
  }
}

function locateTarget({ host, target }: LoggedRequest): { host?: string; path: string } {
  const [, urlHost, urlPath] = (target.startsWith('/') ? null : WHOLE_URL.exec(target)) ?? [];
  const named = urlHost ?? host;
  return {
    host: named === undefined || isAbsent(named) ? undefined : named.toLowerCase().replace(/\.?(:\d*)?$/, ''),
    path: urlPath === undefined ? target : `/${urlPath}`,
  };
}

function isAbsent(field: string): boolean {
  return field === '' || field === '-';
}

function isSuccess(status: number): boolean {
  return (status >= 200 && status < 300) || status === 304;
}

function isPage(target: string): boolean {
  const end = target.search(/[?#]/);
  const path = end < 0 ? target : target.slice(0, end);
  const dot = path.lastIndexOf('.');
  return (
    path.startsWith('/') && (dot < path.lastIndexOf('/') || PAGE_EXTENSIONS.has(path.slice(dot + 1).toLowerCase()))
  );
}
