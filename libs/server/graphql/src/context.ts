import { findUser, sitesVisibleTo } from '@tidemark/accounts';
import type { Database } from '@tidemark/database';
import { InputError, normalizeDomain, type SiteDto, type UserDto } from '@tidemark/dto';
import type { Collector } from '@tidemark/ingest';
import type { ReportEngine } from '@tidemark/stats';
import type { Request, Response } from 'express';
import type { Logger } from 'pino';
import { forbidden, unauthenticated } from './errors';
import { type Ask, batchQuestions } from './reports/batch-questions';

/** What the API needs from the program that hosts it. */
export interface Services {
  database: Database;
  reports: ReportEngine;
  drops: Collector['drops'];
  sample: { domain: string; timezone: string; load(): Promise<void> };
  publicUrl: string | undefined;
  log: Logger;
}

/** One request's view of the services. */
export class Context {
  readonly ask: Ask;
  private knownUser?: Promise<UserDto | null>;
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

  /** Read anew for each request, so that a change to a user takes effect at once. */
  user(): Promise<UserDto | null> {
    const { userId } = this.request.session;
    return (this.knownUser ??= userId ? findUser(this.services.database, userId) : Promise.resolve(null));
  }

  async requireUser(): Promise<UserDto> {
    const user = await this.user();
    if (!user) throw unauthenticated('Sign in first.');
    return user;
  }

  sites(): Promise<SiteDto[]> {
    return (this.knownSites ??= this.requireUser().then((user) => sitesVisibleTo(this.services.database, user)));
  }

  /** Only an admin learns whether a site that they cannot see exists. */
  async site(name: string): Promise<SiteDto> {
    const domain = normalizeDomain(name);
    const site = (await this.sites()).find((candidate) => candidate.domain === domain);
    if (site) return site;
    const quoted = JSON.stringify(name.slice(0, 253));
    if ((await this.requireUser()).role === 'ADMIN') throw new InputError(`There is no site ${quoted}.`, 'site');
    throw forbidden(`You have no access to the site ${quoted}.`);
  }

  /** To be called when a request signs in or out, since more of its mutations may follow. */
  becomes(user: UserDto | null): void {
    this.knownUser = Promise.resolve(user);
    this.knownSites = undefined;
  }
}
