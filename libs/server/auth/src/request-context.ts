import { sitesVisibleTo } from '@tidemark/accounts';
import type { Database, User } from '@tidemark/database';
import { InputError, normalizeDomain, type SiteDto } from '@tidemark/dto';
import type { Request, Response } from 'express';
import type { Logger } from 'pino';
import { type Caller, identifyCaller } from './caller';
import { forbidden, unauthenticated } from './errors';

/** What authentication needs from the program that hosts it. */
export interface AuthServices {
  database: Database;
  publicUrl: string | undefined;
  sessionSecret: string | undefined;
  /** Other origins whose pages may call with the user's cookie. */
  corsOrigins: string[];
  log: Logger;
  /** The client's address, as far as trusted proxies tell it. */
  addressOf(request: Request): string;
}

/** Who made one request, and which sites they may see. */
export class RequestContext<Services extends AuthServices = AuthServices> {
  private knownCaller?: Promise<Caller>;
  private knownSites?: Promise<SiteDto[]>;

  constructor(
    readonly services: Services,
    readonly request: Request,
    readonly response: Response,
  ) {}

  get publicUrl(): string {
    return this.services.publicUrl ?? `${this.request.protocol}://${this.request.host}`;
  }

  get address(): string {
    return this.services.addressOf(this.request);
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
