import { inject, Injectable, signal } from '@angular/core';
import { Router } from '@angular/router';
import { type Role, ROLES } from '@tidemark/dto';
import { MeDocument, type MeQuery, SignOutDocument, SitesDocument, type SitesQuery } from '../../generated/graphql';
import { Api, ApiError } from '../api/api';
import { SHARE_LINK } from '../api/share-link';

export type Site = SitesQuery['sites'][number];

/** Who is signed in, and the sites that they may see. */
@Injectable({ providedIn: 'root' })
export class Account {
  readonly user = signal<MeQuery['me']>(null);
  readonly sites = signal<Site[]>([], { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) });
  readonly needsSetUp = signal(false);

  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private isKnown = false;

  constructor() {
    this.api.unauthenticated.subscribe(() => this.expire());
  }

  async known(): Promise<true> {
    if (!this.isKnown) await this.refresh();
    return true;
  }

  /** Call it after signing in, and after any change to the user or the sites. */
  async refresh(): Promise<void> {
    const [{ me, needsSetup }, sites] = await Promise.all([
      SHARE_LINK ? { me: null, needsSetup: false } : this.api.ask(MeDocument, {}),
      this.readSites(),
    ]);
    this.user.set(me);
    this.sites.set(sites);
    this.needsSetUp.set(needsSetup);
    this.isKnown = true;
  }

  /** Whether there is a user, or a share link that works. */
  isLetIn(): boolean {
    return SHARE_LINK ? this.sites().length > 0 : this.user() !== null;
  }

  isAtLeast(role: Role): boolean {
    const user = this.user();
    return user !== null && ROLES.indexOf(user.role) <= ROLES.indexOf(role);
  }

  async signOut(): Promise<void> {
    await this.api.ask(SignOutDocument, {});
    this.user.set(null);
    await this.router.navigate(['/sign-in']);
  }

  private expire(): void {
    if (!this.isLetIn()) return;
    if (SHARE_LINK) this.sites.set([]);
    this.user.set(null);
    void this.router.navigate(['/sign-in'], { queryParams: { next: this.router.url, expired: true } });
  }

  private async readSites(): Promise<Site[]> {
    try {
      return (await this.api.ask(SitesDocument, {})).sites;
    } catch (error) {
      if (error instanceof ApiError && error.code === 'UNAUTHENTICATED') return [];
      throw error;
    }
  }
}
