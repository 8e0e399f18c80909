export const ROLES = ['ADMIN', 'ANALYST', 'VIEWER'] as const;
export type Role = (typeof ROLES)[number];

export interface UserDto {
  id: number;
  email: string;
  displayName: string;
  role: Role;
}

/** An invited user has not chosen a password yet. */
export type UserState = 'ACTIVE' | 'INVITED' | 'DISABLED';

export type AuditOutcome = 'DONE' | 'REFUSED' | 'FAILED';

/** What the collector keeps of a site's traffic. */
export interface SiteSettings {
  /** Hosts that count as the site's own, beside its domain and subdomains. */
  hosts: string[];
  /** Addresses and CIDR ranges whose events are dropped. */
  excludedAddresses: string[];
  /** Pages whose events are dropped; `*` stands for any text. */
  excludedPaths: string[];
  /** Query parameters that tell pages apart. */
  keptParameters: string[];
  /** Whether the fragment tells pages apart. */
  hashRouting: boolean;
  /** For how many days before today raw events are kept. Without it, for ever. */
  retentionDays?: number | null;
  /** The id by which Umami's trackers name the site, in lower case. */
  umamiWebsiteId?: string;
}

export interface SiteDto {
  id: number;
  domain: string;
  timezone: string;
  /** Its traffic is made up. */
  isSample: boolean;
  settings: SiteSettings;
  /** Retention has closed the days before this one: their rollups are all that is left. */
  closedBefore?: number | null;
}
