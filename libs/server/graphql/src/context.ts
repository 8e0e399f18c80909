import { sitesVisibleTo } from '@tidemark/accounts';
import type { Courier } from '@tidemark/alerts';
import type { Database, User } from '@tidemark/database';
import { InputError, normalizeDomain, type SiteDto, type StackFrame } from '@tidemark/dto';
import type { RawStack, SourceMapUpload } from '@tidemark/error-workflow';
import type { Collector } from '@tidemark/ingest';
import type { ReportEngine } from '@tidemark/stats';
import type { Request, Response } from 'express';
import type { Logger } from 'pino';
import { type Caller, identifyCaller } from './caller';
import { forbidden, unauthenticated } from './errors';
import { type Ask, batchQuestions } from './reports/batch-questions';

/** What the API needs from the program that hosts it. */
export interface Services {
  database: Database;
  reports: ReportEngine;
  drops: Collector['drops'];
  courier: Courier;
  /** These two read whole source maps, which must not happen on the thread that serves requests. */
  saveSourceMap(siteId: number, upload: SourceMapUpload): Promise<void>;
  traceStacks(siteId: number, stacks: RawStack[]): Promise<StackFrame[][]>;
  sample: { domain: string; timezone: string; load(): Promise<unknown> };
  publicUrl: string | undefined;
  sessionSecret: string | undefined;
  maxUploadBytes: number;
  /** Other origins whose pages may call with the user's cookie. */
  corsOrigins: string[];
  /** For the status page. */
  host: { version: string; hasCountryFile: boolean; isBehindUntrustedProxy(request: Request): boolean };
  log: Logger;
}

/** One request's view of the services. */
export class Context {
  readonly ask: Ask;
  /** A mutation sets this to have the audit log show it in place of the arguments, even for an anonymous caller. */
  auditNote?: object;
  private knownCaller?: Promise<Caller>;
  private knownSites?: Promise<SiteDto[]>;

  constructor(
    readonly services: Services,
    readonly request: Request,
    readonly response: Response,
  ) {
    this.ask = batchQuestions(services.reports);
  }

  get publicUrl(): string {
    return this.services.publicUrl ?? `${this.request.protocol}://${this.request.host}`;
  }

  /** The nearest address that is not a trusted proxy's. */
  get address(): string {
    return this.request.ip ?? '';
  }

  /** Read anew for each request, so that a change to a user takes effect at once. */
  caller(): Promise<Caller> {
    return (this.knownCaller ??= identifyCaller(this.services.database, this.request));
  }

  async user(): Promise<User | null> {
    return (await this.caller()).user ?? null;
  }

  async requireUser(): Promise<User> {
    const { user, sharedSite } = await this.caller();
    if (user) return user;
    throw sharedSite ? forbidden('A share link shows reports only.') : unauthenticated('Sign in first.');
  }

  sites(): Promise<SiteDto[]> {
    return (this.knownSites ??= this.caller().then(async ({ sharedSite }) =>
      sharedSite ? [sharedSite] : sitesVisibleTo(this.services.database, await this.requireUser()),
    ));
  }

  /** Only an admin learns whether a site that they cannot see exists. */
  async site(name: string): Promise<SiteDto> {
    const domain = normalizeDomain(name);
    const site = (await this.sites()).find((candidate) => candidate.domain === domain);
    if (site) return site;
    const quoted = JSON.stringify(name.slice(0, 253));
    if ((await this.user())?.role === 'ADMIN') throw new InputError(`There is no site ${quoted}.`, 'site');
    throw forbidden(`You have no access to the site ${quoted}.`);
  }

  /** A mutation may change who the caller is and what they see, and more of the request's mutations may follow. */
  forgetCaller(): void {
    this.knownCaller = this.knownSites = undefined;
  }
}
