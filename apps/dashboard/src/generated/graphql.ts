import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** A calendar day, YYYY-MM-DD, in the site's time zone. */
  Date: { input: string; output: string; }
  /** An instant, in ISO 8601. */
  DateTime: { input: string; output: string; }
};

/** All of an alert. A number that is left out takes the default of its kind. */
export type AlertInput = {
  /** Up to 10 addresses, each of which gets its own email. */
  emails?: Array<Scalars['String']['input']>;
  /** How far back it looks. AlertKind says which kinds use it, and how. */
  hours?: InputMaybe<Scalars['Int']['input']>;
  /** False while it is paused. */
  isEnabled?: Scalars['Boolean']['input'];
  /** What it watches for. */
  kind: AlertKind;
  /** For POOR_VITAL alone; LCP by default. */
  measure?: InputMaybe<Measure>;
  /** The least count worth judging. AlertKind says which kinds use it, and how. */
  minimum?: InputMaybe<Scalars['Int']['input']>;
  /** How large a change it takes. AlertKind says which kinds use it, and how. */
  percent?: InputMaybe<Scalars['Int']['input']>;
  /** An http or https URL that gets a signed POST request. */
  webhookUrl?: InputMaybe<Scalars['String']['input']>;
};

/** What an alert watches for. */
export type AlertKind =
  /** A new error group has occurred `minimum` times, or a resolved one is back. It is over after `hours` unseen. */
  | 'NEW_ERROR'
  /** The 75th percentile of `measure` is poor over the last `hours`, in at least `minimum` samples. */
  | 'POOR_VITAL'
  /** No pageview in the last `hours`. */
  | 'SILENCE'
  /** Visitors in the last `hours` are `percent` below the weekday's usual level, which is at least `minimum`. */
  | 'TRAFFIC_DROP'
  /** Visitors in the last `hours` are `percent` above the weekday's usual level, and at least `minimum`. */
  | 'TRAFFIC_SPIKE'
  /** Each Monday at 08:00 in the site's zone, the past week. */
  | 'WEEKLY_SUMMARY';

/** How an attempt ended. */
export type AuditOutcome =
  /** It took effect. */
  | 'DONE'
  /** The input was not valid, or the server had a fault. */
  | 'FAILED'
  /** The caller was not let in, or not allowed. */
  | 'REFUSED';

/** A figure to sort conversions by. */
export type ConversionSort =
  /** Conversions.conversions */
  | 'CONVERSIONS'
  /** Conversions.rate */
  | 'RATE'
  /** Conversions.sessions */
  | 'SESSIONS';

/** How a message travels. */
export type DeliveryChannel =
  /** Through the mail server in SMTP_URL. */
  | 'EMAIL'
  /** As a signed POST request. */
  | 'WEBHOOK';

/** How far a message has come. */
export type DeliveryState =
  /** Given up. */
  | 'FAILED'
  /** Under way, or waiting for a retry. */
  | 'PENDING'
  /** The mail server or the webhook took it. */
  | 'SENT';

/** What events can be grouped and filtered by. */
export type Dimension =
  /** Such as Chrome or Safari. */
  | 'BROWSER'
  /** The kind of source, such as Direct, Organic Search or Social. */
  | 'CHANNEL'
  /** An ISO 3166 code, such as DE. */
  | 'COUNTRY'
  /** desktop, mobile or tablet. */
  | 'DEVICE'
  /** The page of the session's first pageview. */
  | 'ENTRY_PAGE'
  /** The page of the session's last pageview. */
  | 'EXIT_PAGE'
  /** For filters only: the name of a saved goal that the session reached. */
  | 'GOAL'
  /** Such as Windows or iOS. */
  | 'OS'
  /** The path that the event happened on. */
  | 'PAGE'
  /** The host that sent the session, without www. Null for the site's own hosts. */
  | 'REFERRER'
  /** The UTM source, else the referrer's well-known name, else its host. */
  | 'SOURCE'
  /** utm_campaign of the session's first pageview. */
  | 'UTM_CAMPAIGN'
  /** utm_medium of the session's first pageview. */
  | 'UTM_MEDIUM'
  /** utm_source of the session's first pageview. */
  | 'UTM_SOURCE';

/** Why the collector did not store an event. */
export type DropReason =
  /** The user agent is a bot's, or empty. */
  | 'BOT'
  /** The site's settings exclude the visitor's address. */
  | 'EXCLUDED_ADDRESS'
  /** The site's settings exclude the page. */
  | 'EXCLUDED_PATH'
  /** The page's host is not one of the site's. */
  | 'FOREIGN_HOST'
  /** The request was not valid. */
  | 'INVALID'
  /** One address sent too much. The tracker tries such events again. */
  | 'RATE_LIMITED';

/** What to do with an error group. */
export type ErrorDecision =
  /** It is of no interest, however often it occurs. */
  | 'IGNORED'
  /** Take back an earlier decision. */
  | 'OPEN'
  /** It is mended. Any later occurrence is a regression. */
  | 'RESOLVED';

/** What to sort error groups by. */
export type ErrorSort =
  /** ErrorGroup.firstSeen */
  | 'FIRST_SEEN'
  /** ErrorGroup.lastSeen */
  | 'LAST_SEEN'
  /** Errors.occurrences */
  | 'OCCURRENCES'
  /** Errors.sessions */
  | 'SESSIONS';

/** Where the work on an error group stands. */
export type ErrorState =
  /** Still counted, but sets off no alert. */
  | 'IGNORED'
  /** Neither resolved nor ignored. */
  | 'OPEN'
  /** Marked as mended, but seen again since. */
  | 'REGRESSED'
  /** Marked as mended, and not seen since. */
  | 'RESOLVED';

/** PAGE keeps the events on those pages; any other dimension keeps whole sessions. */
export type Filter = {
  /** What to look at. */
  dimension: Dimension;
  /** How to compare. */
  operator?: Operator;
  /** Any of these, up to 100. A null stands for none or unknown. */
  values: Array<InputMaybe<Scalars['String']['input']>>;
};

/** How far an import is. */
export type ImportState =
  /** The file was read to its end. */
  | 'DONE'
  /** Some or all of the file is missing. What was stored stays stored. */
  | 'FAILED'
  /** The file is being read. */
  | 'RUNNING'
  /** Its events are being removed. */
  | 'UNDOING'
  /** Its events are removed. */
  | 'UNDONE';

/** The length of the buckets of a series. */
export type Interval =
  /** Calendar days. */
  | 'DAY'
  /** Steps of 60 minutes from each day's start, for up to 31 days. */
  | 'HOUR'
  /** Calendar months. */
  | 'MONTH'
  /** Weeks that start on Monday. */
  | 'WEEK';

/** A measure of a page's speed. */
export type Measure =
  /** Cumulative layout shift. */
  | 'CLS'
  /** First contentful paint. */
  | 'FCP'
  /** Interaction to next paint. */
  | 'INP'
  /** Largest contentful paint. */
  | 'LCP'
  /** Until the load event has ended. */
  | 'LOAD_TIME'
  /** Time to first byte. */
  | 'TTFB';

/** How a filter compares. */
export type Operator =
  /** Contains one of the values, literally, whatever its case. */
  | 'CONTAINS'
  /** Equal to one of the values. */
  | 'IS'
  /** Equal to none of the values. Keeps null unless it is listed. */
  | 'IS_NOT'
  /** Contains none of the values. Keeps null unless it is listed. */
  | 'NOT_CONTAINS';

/** The direction of a sort. Rows without the figure come last. */
export type Order =
  /** Lowest first. */
  | 'ASC'
  /** Highest first. */
  | 'DESC';

/** A figure to sort performance by. */
export type PerformanceSort = {
  /** Of which measure. */
  measure: Measure;
  /** Which of its figures. */
  statistic?: Statistic;
};

/** How a value compares with its measure's thresholds. */
export type Rating =
  /** Up to the first threshold. */
  | 'GOOD'
  /** Above the first threshold, up to the second. */
  | 'NEEDS_IMPROVEMENT'
  /** Above the second threshold. */
  | 'POOR';

/** What a user may do. */
export type Role =
  /** Everything, on every site. */
  | 'ADMIN'
  /** Read the reports of granted sites, and manage how they are analysed. */
  | 'ANALYST'
  /** Read the reports of granted sites. */
  | 'VIEWER';

/** Settings to change, for events from now on. A list replaces the whole of the old one. */
export type SiteSettingsInput = {
  /** Addresses and CIDR ranges whose events are dropped. */
  excludedAddresses?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Pages whose events are dropped; `*` stands for any text. */
  excludedPaths?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Whether the fragment tells pages apart. */
  hashRouting?: InputMaybe<Scalars['Boolean']['input']>;
  /** Hosts that count as the site's own, beside its domain and subdomains. */
  hosts?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Query parameters that tell pages apart. */
  keptParameters?: InputMaybe<Array<Scalars['String']['input']>>;
  /** The UUID by which Umami's trackers name the site. An empty text takes it away. */
  umamiWebsiteId?: InputMaybe<Scalars['String']['input']>;
};

/** A figure of a distribution. */
export type Statistic =
  /** The mean. */
  | 'MEAN'
  /** The median. */
  | 'P50'
  /** The 75th percentile. */
  | 'P75'
  /** The 95th percentile. */
  | 'P95';

/** Exactly one of: a page, where * stands for any text, or a custom event's name. */
export type Step = {
  /** A custom event's name. */
  event?: InputMaybe<Scalars['String']['input']>;
  /** A path, in which * stands for any text. */
  page?: InputMaybe<Scalars['String']['input']>;
};

/** A figure to sort traffic by. */
export type TrafficSort =
  /** Traffic.avgDuration */
  | 'AVG_DURATION'
  /** Traffic.avgPages */
  | 'AVG_PAGES'
  /** Traffic.bounceRate */
  | 'BOUNCE_RATE'
  /** Traffic.pageviews */
  | 'PAGEVIEWS'
  /** Traffic.sessions */
  | 'SESSIONS'
  /** Traffic.visitors */
  | 'VISITORS';

/** Whether a user can sign in. */
export type UserState =
  /** They can. */
  | 'ACTIVE'
  /** An admin has shut them out, with their tokens. */
  | 'DISABLED'
  /** They have not chosen a password yet. */
  | 'INVITED';

/** What the sessions can tell. None of these proves a cause. */
export type Verdict =
  /** Affected sessions did worse, by more than chance explains among all the comparisons made. */
  | 'CLEAR'
  /** One side has under 30 sessions, or under 5 expected successes or failures. */
  | 'TOO_FEW_SESSIONS'
  /** They did no worse, or by so little that it may be chance. */
  | 'UNCLEAR';

export type MeQueryVariables = Exact<{ [key: string]: never; }>;


export type MeQuery = { needsSetup: boolean, me: { id: string, email: string, displayName: string, role: Role } | null };

export type SitesQueryVariables = Exact<{ [key: string]: never; }>;


export type SitesQuery = { sites: Array<{ domain: string, timezone: string, isSample: boolean, today: string, firstDay: string | null, lastDay: string | null }> };

export type SignInMutationVariables = Exact<{
  email: Scalars['String']['input'];
  password: Scalars['String']['input'];
  code?: InputMaybe<Scalars['String']['input']>;
}>;


export type SignInMutation = { login: { id: string } };

export type SignOutMutationVariables = Exact<{ [key: string]: never; }>;


export type SignOutMutation = { logout: boolean };

export type SetUpMutationVariables = Exact<{
  token: Scalars['String']['input'];
  email: Scalars['String']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  password: Scalars['String']['input'];
  domain?: InputMaybe<Scalars['String']['input']>;
  timezone: Scalars['String']['input'];
  sample: Scalars['Boolean']['input'];
}>;


export type SetUpMutation = { setUp: { domain: string } };

export type NotesQueryVariables = Exact<{
  site: Scalars['String']['input'];
}>;


export type NotesQuery = { notes: Array<{ id: string, day: string, text: string }> };

export type AddNoteMutationVariables = Exact<{
  site: Scalars['String']['input'];
  day: Scalars['Date']['input'];
  text: Scalars['String']['input'];
}>;


export type AddNoteMutation = { addNote: { id: string } };

export type EditNoteMutationVariables = Exact<{
  site: Scalars['String']['input'];
  id: Scalars['ID']['input'];
  day: Scalars['Date']['input'];
  text: Scalars['String']['input'];
}>;


export type EditNoteMutation = { editNote: { id: string } };

export type DeleteNoteMutationVariables = Exact<{
  site: Scalars['String']['input'];
  id: Scalars['ID']['input'];
}>;


export type DeleteNoteMutation = { deleteNote: boolean };

export type OwnTwoFactorQueryVariables = Exact<{ [key: string]: never; }>;


export type OwnTwoFactorQuery = { me: { hasTwoFactor: boolean, recoveryCodesLeft: number } | null };

export type ChangeNameMutationVariables = Exact<{
  name: Scalars['String']['input'];
}>;


export type ChangeNameMutation = { changeName: { id: string } };

export type ChangePasswordMutationVariables = Exact<{
  currentPassword: Scalars['String']['input'];
  password: Scalars['String']['input'];
}>;


export type ChangePasswordMutation = { changePassword: boolean };

export type SignOutElsewhereMutationVariables = Exact<{ [key: string]: never; }>;


export type SignOutElsewhereMutation = { signOutElsewhere: boolean };

export type BeginTwoFactorMutationVariables = Exact<{
  currentPassword: Scalars['String']['input'];
}>;


export type BeginTwoFactorMutation = { beginTwoFactor: { secret: string, uri: string } };

export type ConfirmTwoFactorMutationVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type ConfirmTwoFactorMutation = { confirmTwoFactor: Array<string> };

export type RenewRecoveryCodesMutationVariables = Exact<{
  currentPassword: Scalars['String']['input'];
}>;


export type RenewRecoveryCodesMutation = { renewRecoveryCodes: Array<string> };

export type TurnOffTwoFactorMutationVariables = Exact<{
  currentPassword: Scalars['String']['input'];
}>;


export type TurnOffTwoFactorMutation = { turnOffTwoFactor: boolean };

export type ApiTokensQueryVariables = Exact<{ [key: string]: never; }>;


export type ApiTokensQuery = { apiTokens: Array<{ id: string, name: string, isReadOnly: boolean, expiresAt: string, lastUsedAt: string | null }> };

export type CreateApiTokenMutationVariables = Exact<{
  name: Scalars['String']['input'];
  days: Scalars['Int']['input'];
  isReadOnly: Scalars['Boolean']['input'];
}>;


export type CreateApiTokenMutation = { createApiToken: { secret: string } };

export type RevokeApiTokenMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeApiTokenMutation = { revokeApiToken: boolean };

export type UsersQueryVariables = Exact<{ [key: string]: never; }>;


export type UsersQuery = { users: Array<{ email: string, displayName: string, role: Role, state: UserState, sites: Array<string>, hasTwoFactor: boolean }> };

export type LinkToPassFragment = { url: string, expiresAt: string, user: { email: string, state: UserState } };

export type InviteUserMutationVariables = Exact<{
  email: Scalars['String']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  role: Role;
  sites: Array<Scalars['String']['input']> | Scalars['String']['input'];
}>;


export type InviteUserMutation = { inviteUser: { url: string, expiresAt: string, user: { email: string, state: UserState } } };

export type IssuePasswordLinkMutationVariables = Exact<{
  email: Scalars['String']['input'];
}>;


export type IssuePasswordLinkMutation = { issuePasswordLink: { url: string, expiresAt: string, user: { email: string, state: UserState } } };

export type EditUserMutationVariables = Exact<{
  email: Scalars['String']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  role?: InputMaybe<Role>;
  sites?: InputMaybe<Array<Scalars['String']['input']> | Scalars['String']['input']>;
  isDisabled?: InputMaybe<Scalars['Boolean']['input']>;
}>;


export type EditUserMutation = { editUser: { id: string } };

export type DeleteUserMutationVariables = Exact<{
  email: Scalars['String']['input'];
}>;


export type DeleteUserMutation = { deleteUser: boolean };

export type SignOutUserMutationVariables = Exact<{
  email: Scalars['String']['input'];
}>;


export type SignOutUserMutation = { signOutUser: boolean };

export type RemoveTwoFactorMutationVariables = Exact<{
  email: Scalars['String']['input'];
}>;


export type RemoveTwoFactorMutation = { removeTwoFactor: boolean };

export type ManagedSitesQueryVariables = Exact<{ [key: string]: never; }>;


export type ManagedSitesQuery = { sites: Array<{ domain: string, timezone: string, isSample: boolean, lastDay: string | null, snippet: string, settings: { hosts: Array<string>, excludedAddresses: Array<string>, excludedPaths: Array<string>, keptParameters: Array<string>, hashRouting: boolean }, shareLinks: Array<{ id: string, name: string, url: string, createdAt: string }> }> };

export type AddSiteMutationVariables = Exact<{
  domain: Scalars['String']['input'];
  timezone: Scalars['String']['input'];
}>;


export type AddSiteMutation = { addSite: { domain: string } };

export type EditSiteMutationVariables = Exact<{
  site: Scalars['String']['input'];
  timezone?: InputMaybe<Scalars['String']['input']>;
  settings?: InputMaybe<SiteSettingsInput>;
}>;


export type EditSiteMutation = { editSite: { id: string } };

export type DeleteSiteMutationVariables = Exact<{
  site: Scalars['String']['input'];
  confirm: Scalars['String']['input'];
}>;


export type DeleteSiteMutation = { deleteSite: boolean };

export type CreateShareLinkMutationVariables = Exact<{
  site: Scalars['String']['input'];
  name: Scalars['String']['input'];
}>;


export type CreateShareLinkMutation = { createShareLink: { id: string } };

export type RevokeShareLinkMutationVariables = Exact<{
  site: Scalars['String']['input'];
  id: Scalars['ID']['input'];
}>;


export type RevokeShareLinkMutation = { revokeShareLink: boolean };

export type AuditLogQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
  limit: Scalars['Int']['input'];
  offset: Scalars['Int']['input'];
}>;


export type AuditLogQuery = { auditLog: { total: number, entries: Array<{ id: string, at: string, actor: string | null, via: string, action: string, outcome: AuditOutcome, details: string }> } };

export type InstallStatusQueryVariables = Exact<{ [key: string]: never; }>;


export type InstallStatusQuery = { status: { version: string, database: string, databaseBytes: number, warnings: Array<string> }, sites: Array<{ domain: string, storedEvents: number, drops: Array<{ reason: DropReason, count: number, example: string | null }> }> };

export type AlertsQueryVariables = Exact<{
  site: Scalars['String']['input'];
}>;


export type AlertsQuery = { canSendEmail: boolean, alerts: Array<{ id: string, kind: AlertKind, measure: Measure | null, hours: number | null, percent: number | null, minimum: number | null, emails: Array<string>, webhookUrl: string | null, webhookSecret: string, isEnabled: boolean, isFiring: boolean, description: string, reading: string | null, incidents: Array<{ id: string, description: string, startedAt: string, endedAt: string | null }>, deliveries: Array<{ id: string, title: string, channel: DeliveryChannel, recipient: string, state: DeliveryState, attempts: number, createdAt: string, failure: string | null }> }> };

export type DeliveryFactsFragment = { id: string, title: string, channel: DeliveryChannel, recipient: string, state: DeliveryState, attempts: number, createdAt: string, failure: string | null };

export type AddAlertMutationVariables = Exact<{
  site: Scalars['String']['input'];
  alert: AlertInput;
}>;


export type AddAlertMutation = { addAlert: { id: string } };

export type EditAlertMutationVariables = Exact<{
  site: Scalars['String']['input'];
  id: Scalars['ID']['input'];
  alert: AlertInput;
}>;


export type EditAlertMutation = { editAlert: { id: string } };

export type DeleteAlertMutationVariables = Exact<{
  site: Scalars['String']['input'];
  id: Scalars['ID']['input'];
}>;


export type DeleteAlertMutation = { deleteAlert: boolean };

export type TestAlertMutationVariables = Exact<{
  site: Scalars['String']['input'];
  id: Scalars['ID']['input'];
}>;


export type TestAlertMutation = { testAlert: Array<{ id: string, title: string, channel: DeliveryChannel, recipient: string, state: DeliveryState, attempts: number, createdAt: string, failure: string | null }> };

export type ErrorGroupTrendQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  interval: Interval;
  previous: Scalars['Boolean']['input'];
  yearEarlier: Scalars['Boolean']['input'];
  id: Scalars['ID']['input'];
}>;


export type ErrorGroupTrendQuery = { report: { start: string, end: string, until: string | null, errors: { group: { message: string, state: ErrorState, decidedAt: string | null, firstSeen: string, lastSeen: string, totals: { occurrences: number, sessions: number }, series: Array<{ start: string, totals: { occurrences: number, sessions: number } }> } | null }, previous?: { start: string, end: string, until: string | null, traffic: { totals: { sessions: number }, series: Array<{ start: string, totals: { sessions: number } }> }, errors: { group: { totals: { occurrences: number, sessions: number }, series: Array<{ start: string, totals: { occurrences: number, sessions: number } }> } | null } }, yearEarlier?: { start: string, end: string, until: string | null, traffic: { totals: { sessions: number }, series: Array<{ start: string, totals: { sessions: number } }> }, errors: { group: { totals: { occurrences: number, sessions: number }, series: Array<{ start: string, totals: { occurrences: number, sessions: number } }> } | null } }, traffic: { totals: { sessions: number }, series: Array<{ start: string, totals: { sessions: number } }> } } };

export type OneErrorFragment = { start: string, end: string, until: string | null, traffic: { totals: { sessions: number }, series: Array<{ start: string, totals: { sessions: number } }> }, errors: { group: { totals: { occurrences: number, sessions: number }, series: Array<{ start: string, totals: { occurrences: number, sessions: number } }> } | null } };

export type ErrorGroupBreakdownQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  id: Scalars['ID']['input'];
  by: Dimension;
  limit: Scalars['Int']['input'];
  offset: Scalars['Int']['input'];
}>;


export type ErrorGroupBreakdownQuery = { report: { errors: { group: { totals: { occurrences: number }, rows: Array<{ value: string | null, totals: { occurrences: number, sessions: number } }> } | null } } };

export type ErrorGroupReleasesQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  id: Scalars['ID']['input'];
  limit: Scalars['Int']['input'];
  offset: Scalars['Int']['input'];
}>;


export type ErrorGroupReleasesQuery = { report: { errors: { group: { totals: { occurrences: number }, rows: Array<{ value: string | null, totals: { occurrences: number, sessions: number } }> } | null } } };

export type ErrorFramesQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  id: Scalars['ID']['input'];
}>;


export type ErrorFramesQuery = { report: { errors: { group: { stack: string | null, release: string | null, frames: Array<{ function: string | null, file: string, line: number | null, column: number | null, original: { file: string, line: number, column: number, code: Array<{ line: number, text: string }> } | null }> } | null } } };

export type SetErrorStateMutationVariables = Exact<{
  site: Scalars['String']['input'];
  group: Scalars['ID']['input'];
  state: ErrorDecision;
}>;


export type SetErrorStateMutation = { setErrorState: boolean };

export type ErrorFiguresFragment = { occurrences: number, sessions: number };

export type ErrorRowFiguresFragment = { value: string | null, totals: { occurrences: number, sessions: number } };

export type ErrorPointFiguresFragment = { start: string, totals: { occurrences: number, sessions: number } };

export type ErrorTrendQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  interval: Interval;
  previous: Scalars['Boolean']['input'];
  yearEarlier: Scalars['Boolean']['input'];
}>;


export type ErrorTrendQuery = { report: { start: string, end: string, until: string | null, previous?: { start: string, end: string, until: string | null, traffic: { totals: { sessions: number }, series: Array<{ start: string, totals: { sessions: number } }> }, errors: { totals: { occurrences: number, sessions: number }, series: Array<{ start: string, totals: { occurrences: number, sessions: number } }> } }, yearEarlier?: { start: string, end: string, until: string | null, traffic: { totals: { sessions: number }, series: Array<{ start: string, totals: { sessions: number } }> }, errors: { totals: { occurrences: number, sessions: number }, series: Array<{ start: string, totals: { occurrences: number, sessions: number } }> } }, traffic: { totals: { sessions: number }, series: Array<{ start: string, totals: { sessions: number } }> }, errors: { totals: { occurrences: number, sessions: number }, series: Array<{ start: string, totals: { occurrences: number, sessions: number } }> } } };

export type AllErrorsFragment = { start: string, end: string, until: string | null, traffic: { totals: { sessions: number }, series: Array<{ start: string, totals: { sessions: number } }> }, errors: { totals: { occurrences: number, sessions: number }, series: Array<{ start: string, totals: { occurrences: number, sessions: number } }> } };

export type ErrorGroupRowsQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  interval: Interval;
  search?: InputMaybe<Scalars['String']['input']>;
  sort: ErrorSort;
  order: Order;
  limit: Scalars['Int']['input'];
  offset: Scalars['Int']['input'];
  withTrends: Scalars['Boolean']['input'];
  states?: InputMaybe<Array<ErrorState> | ErrorState>;
}>;


export type ErrorGroupRowsQuery = { report: { errors: { groupCount: number, totals: { occurrences: number }, groups: Array<{ id: string, message: string, state: ErrorState, firstSeen: string, lastSeen: string, totals: { occurrences: number, sessions: number }, series?: Array<{ start: string, totals: { occurrences: number } }> }> } } };

export type ErrorRowsQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  by: Dimension;
  limit: Scalars['Int']['input'];
  offset: Scalars['Int']['input'];
}>;


export type ErrorRowsQuery = { report: { errors: { totals: { occurrences: number }, rows: Array<{ value: string | null, totals: { occurrences: number, sessions: number } }> } } };

export type OverviewQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  interval: Interval;
  previous: Scalars['Boolean']['input'];
  yearEarlier: Scalars['Boolean']['input'];
}>;


export type OverviewQuery = { report: { start: string, end: string, until: string | null, previous?: { start: string, end: string, until: string | null, performance: { totals: { loadTime: { mean: number | null } }, series: Array<{ totals: { loadTime: { mean: number | null } } }> }, errors: { totals: { occurrences: number }, series: Array<{ totals: { occurrences: number } }> }, traffic: { totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, series: Array<{ start: string, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }> } }, yearEarlier?: { start: string, end: string, until: string | null, performance: { totals: { loadTime: { mean: number | null } }, series: Array<{ totals: { loadTime: { mean: number | null } } }> }, errors: { totals: { occurrences: number }, series: Array<{ totals: { occurrences: number } }> }, traffic: { totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, series: Array<{ start: string, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }> } }, performance: { totals: { loadTime: { mean: number | null } }, series: Array<{ totals: { loadTime: { mean: number | null } } }> }, errors: { totals: { occurrences: number }, series: Array<{ totals: { occurrences: number } }> }, traffic: { totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, series: Array<{ start: string, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }> } } };

export type OverviewFiguresFragment = { start: string, end: string, until: string | null, performance: { totals: { loadTime: { mean: number | null } }, series: Array<{ totals: { loadTime: { mean: number | null } } }> }, errors: { totals: { occurrences: number }, series: Array<{ totals: { occurrences: number } }> }, traffic: { totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, series: Array<{ start: string, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }> } };

export type StatisticsFragment = { mean: number | null, p50: number | null, p75: number | null, p95: number | null };

export type RatingsFragment = { count: number, rating: Rating | null, good: number, needsImprovement: number, poor: number };

export type BinsFragment = { histogram: Array<{ from: number, to: number | null, count: number }> };

export type SpeedStatisticsFragment = { samples: number, loadTime: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, ttfb: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, fcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, lcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, inp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, cls: { mean: number | null, p50: number | null, p75: number | null, p95: number | null } };

export type SpeedTrendFragment = { start: string, end: string, until: string | null, performance: { totals: { samples: number, loadTime: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, ttfb: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, fcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, lcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, inp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, cls: { mean: number | null, p50: number | null, p75: number | null, p95: number | null } }, series: Array<{ start: string, totals: { samples: number, loadTime: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, ttfb: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, fcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, lcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, inp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, cls: { mean: number | null, p50: number | null, p75: number | null, p95: number | null } } }> } };

export type SpeedQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  interval: Interval;
  previous: Scalars['Boolean']['input'];
  yearEarlier: Scalars['Boolean']['input'];
}>;


export type SpeedQuery = { report: { start: string, end: string, until: string | null, performance: { totals: { samples: number, loadTime: { count: number, rating: Rating | null, good: number, needsImprovement: number, poor: number, mean: number | null, p50: number | null, p75: number | null, p95: number | null, histogram: Array<{ from: number, to: number | null, count: number }> }, ttfb: { count: number, rating: Rating | null, good: number, needsImprovement: number, poor: number, mean: number | null, p50: number | null, p75: number | null, p95: number | null, histogram: Array<{ from: number, to: number | null, count: number }> }, fcp: { count: number, rating: Rating | null, good: number, needsImprovement: number, poor: number, mean: number | null, p50: number | null, p75: number | null, p95: number | null, histogram: Array<{ from: number, to: number | null, count: number }> }, lcp: { count: number, rating: Rating | null, good: number, needsImprovement: number, poor: number, mean: number | null, p50: number | null, p75: number | null, p95: number | null, histogram: Array<{ from: number, to: number | null, count: number }> }, inp: { count: number, rating: Rating | null, good: number, needsImprovement: number, poor: number, mean: number | null, p50: number | null, p75: number | null, p95: number | null, histogram: Array<{ from: number, to: number | null, count: number }> }, cls: { count: number, rating: Rating | null, good: number, needsImprovement: number, poor: number, mean: number | null, p50: number | null, p75: number | null, p95: number | null, histogram: Array<{ from: number, to: number | null, count: number }> } }, lcpPhases: { ttfb: number, loadDelay: number, loadDuration: number, renderDelay: number } | null, series: Array<{ start: string, totals: { samples: number, loadTime: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, ttfb: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, fcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, lcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, inp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, cls: { mean: number | null, p50: number | null, p75: number | null, p95: number | null } } }> }, previous?: { start: string, end: string, until: string | null, performance: { totals: { samples: number, loadTime: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, ttfb: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, fcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, lcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, inp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, cls: { mean: number | null, p50: number | null, p75: number | null, p95: number | null } }, series: Array<{ start: string, totals: { samples: number, loadTime: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, ttfb: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, fcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, lcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, inp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, cls: { mean: number | null, p50: number | null, p75: number | null, p95: number | null } } }> } }, yearEarlier?: { start: string, end: string, until: string | null, performance: { totals: { samples: number, loadTime: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, ttfb: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, fcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, lcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, inp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, cls: { mean: number | null, p50: number | null, p75: number | null, p95: number | null } }, series: Array<{ start: string, totals: { samples: number, loadTime: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, ttfb: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, fcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, lcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, inp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, cls: { mean: number | null, p50: number | null, p75: number | null, p95: number | null } } }> } } } };

export type SpeedRowsQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  by: Dimension;
  search?: InputMaybe<Scalars['String']['input']>;
  sort?: InputMaybe<PerformanceSort>;
  order?: Order;
  limit: Scalars['Int']['input'];
  offset: Scalars['Int']['input'];
}>;


export type SpeedRowsQuery = { report: { performance: { breakdownCount: number, totals: { samples: number }, breakdown: Array<{ value: string | null, totals: { samples: number, loadTime: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, ttfb: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, fcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, lcp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, inp: { mean: number | null, p50: number | null, p75: number | null, p95: number | null }, cls: { mean: number | null, p50: number | null, p75: number | null, p95: number | null } } }> } } };

export type BlamedElementsQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  measure: Measure;
  limit: Scalars['Int']['input'];
  offset: Scalars['Int']['input'];
}>;


export type BlamedElementsQuery = { report: { performance: { elements: Array<{ element: string, distribution: { mean: number | null, p50: number | null, p75: number | null, p95: number | null, count: number, rating: Rating | null, good: number, needsImprovement: number, poor: number } }> } } };

export type RealtimeQueryVariables = Exact<{
  site: Scalars['String']['input'];
  filters: Array<Filter> | Filter;
}>;


export type RealtimeQuery = { realtime: { visitors: number, series: Array<{ start: string, totals: { visitors: number, pageviews: number } }>, PAGE: Array<{ value: string | null, totals: { sessions: number, pageviews: number } }>, SOURCE: Array<{ value: string | null, totals: { sessions: number, pageviews: number } }>, COUNTRY: Array<{ value: string | null, totals: { sessions: number, pageviews: number } }> } };

export type LiveRowFragment = { value: string | null, totals: { sessions: number, pageviews: number } };

export type SessionsQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  interval: Interval;
  previous: Scalars['Boolean']['input'];
  yearEarlier: Scalars['Boolean']['input'];
}>;


export type SessionsQuery = { report: { start: string, end: string, until: string | null, previous?: { start: string, end: string, until: string | null, traffic: { totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, series: Array<{ start: string, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }> } }, yearEarlier?: { start: string, end: string, until: string | null, traffic: { totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, series: Array<{ start: string, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }> } }, traffic: { totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, series: Array<{ start: string, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }> } } };

export type LinkHolderQueryVariables = Exact<{
  token: Scalars['String']['input'];
}>;


export type LinkHolderQuery = { linkHolder: { email: string, displayName: string } };

export type ChoosePasswordMutationVariables = Exact<{
  token: Scalars['String']['input'];
  password: Scalars['String']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
}>;


export type ChoosePasswordMutation = { choosePassword: { id: string } | null };

export type SiteSummaryQueryVariables = Exact<{
  site: Scalars['String']['input'];
  interval: Interval;
}>;


export type SiteSummaryQuery = { report: { start: string, end: string, until: string | null, previous: { start: string, end: string, until: string | null, traffic: { totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, series: Array<{ start: string, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }> } }, traffic: { totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, series: Array<{ start: string, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }> } } };

export type SpanFragment = { start: string, end: string, until: string | null };

export type TrafficFiguresFragment = { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null };

export type TrafficRowFiguresFragment = { value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } };

export type TrafficTrendFragment = { start: string, end: string, until: string | null, traffic: { totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, series: Array<{ start: string, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }> } };

export type TrafficPageQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  by: Dimension;
  search?: InputMaybe<Scalars['String']['input']>;
  sort?: InputMaybe<TrafficSort>;
  order?: Order;
  limit: Scalars['Int']['input'];
  offset?: Scalars['Int']['input'];
}>;


export type TrafficPageQuery = { report: { traffic: { breakdownCount: number, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, breakdown: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }> } } };

export type TopRowsQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start: Scalars['Date']['input'];
  end: Scalars['Date']['input'];
  filters: Array<Filter> | Filter;
  PAGE?: Scalars['Boolean']['input'];
  ENTRY_PAGE?: Scalars['Boolean']['input'];
  EXIT_PAGE?: Scalars['Boolean']['input'];
  REFERRER?: Scalars['Boolean']['input'];
  SOURCE?: Scalars['Boolean']['input'];
  CHANNEL?: Scalars['Boolean']['input'];
  UTM_SOURCE?: Scalars['Boolean']['input'];
  UTM_MEDIUM?: Scalars['Boolean']['input'];
  UTM_CAMPAIGN?: Scalars['Boolean']['input'];
  COUNTRY?: Scalars['Boolean']['input'];
  BROWSER?: Scalars['Boolean']['input'];
  OS?: Scalars['Boolean']['input'];
  DEVICE?: Scalars['Boolean']['input'];
}>;


export type TopRowsQuery = { report: { traffic: { totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, PAGE?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }>, ENTRY_PAGE?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }>, EXIT_PAGE?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }>, REFERRER?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }>, SOURCE?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }>, CHANNEL?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }>, UTM_SOURCE?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }>, UTM_MEDIUM?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }>, UTM_CAMPAIGN?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }>, COUNTRY?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }>, BROWSER?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }>, OS?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }>, DEVICE?: Array<{ value: string | null, totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null } }> } } };

export type TrafficViewQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start?: InputMaybe<Scalars['Date']['input']>;
  end?: InputMaybe<Scalars['Date']['input']>;
  filters?: InputMaybe<Array<Filter> | Filter>;
  interval: Interval;
}>;


export type TrafficViewQuery = { report: { traffic: { totals: { visitors: number, sessions: number, pageviews: number, bounceRate: number | null, avgDuration: number | null }, pages: Array<{ value: string | null, totals: { visitors: number, pageviews: number } }>, sources: Array<{ value: string | null, totals: { visitors: number } }>, series: Array<{ start: string, totals: { visitors: number, pageviews: number } }> } } };

export type SessionsViewQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start?: InputMaybe<Scalars['Date']['input']>;
  end?: InputMaybe<Scalars['Date']['input']>;
  filters?: InputMaybe<Array<Filter> | Filter>;
  interval: Interval;
}>;


export type SessionsViewQuery = { report: { traffic: { totals: { sessions: number, bounceRate: number | null, avgDuration: number | null, avgPages: number | null }, entryPages: Array<{ value: string | null, totals: { sessions: number, bounceRate: number | null } }>, exitPages: Array<{ value: string | null, totals: { sessions: number } }>, series: Array<{ start: string, totals: { sessions: number } }> } } };

export type PerformanceViewQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start?: InputMaybe<Scalars['Date']['input']>;
  end?: InputMaybe<Scalars['Date']['input']>;
  filters?: InputMaybe<Array<Filter> | Filter>;
  interval: Interval;
}>;


export type PerformanceViewQuery = { report: { performance: { totals: { samples: number, lcp: { p75: number | null, rating: Rating | null }, inp: { p75: number | null, rating: Rating | null }, cls: { p75: number | null, rating: Rating | null }, loadTime: { p75: number | null, rating: Rating | null } }, pages: Array<{ value: string | null, totals: { lcp: { p75: number | null } } }>, series: Array<{ start: string, totals: { lcp: { p75: number | null } } }> } } };

export type ErrorsViewQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start?: InputMaybe<Scalars['Date']['input']>;
  end?: InputMaybe<Scalars['Date']['input']>;
  filters?: InputMaybe<Array<Filter> | Filter>;
  interval: Interval;
}>;


export type ErrorsViewQuery = { report: { errors: { totals: { occurrences: number, sessions: number }, groups: Array<{ id: string, message: string, lastSeen: string, totals: { occurrences: number, sessions: number } }>, series: Array<{ start: string, totals: { occurrences: number } }> } } };

export type RealtimeViewQueryVariables = Exact<{
  site: Scalars['String']['input'];
  filters?: InputMaybe<Array<Filter> | Filter>;
}>;


export type RealtimeViewQuery = { realtime: { visitors: number, pages: Array<{ value: string | null, totals: { pageviews: number } }> } };

export type ImpactViewQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start?: InputMaybe<Scalars['Date']['input']>;
  end?: InputMaybe<Scalars['Date']['input']>;
  filters?: InputMaybe<Array<Filter> | Filter>;
}>;


export type ImpactViewQuery = { report: { impact: { speed: { good: { sessions: number, bounceRate: number | null }, needsImprovement: { sessions: number, bounceRate: number | null }, poor: { sessions: number, bounceRate: number | null } }, withError: { sessions: number, bounceRate: number | null }, withoutError: { sessions: number, bounceRate: number | null } } } };

export type GoalsViewQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start?: InputMaybe<Scalars['Date']['input']>;
  end?: InputMaybe<Scalars['Date']['input']>;
  filters?: InputMaybe<Array<Filter> | Filter>;
}>;


export type GoalsViewQuery = { report: { goals: Array<{ goal: { name: string }, totals: { conversions: number, rate: number | null } }> } };

export type EventsViewQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start?: InputMaybe<Scalars['Date']['input']>;
  end?: InputMaybe<Scalars['Date']['input']>;
  filters?: InputMaybe<Array<Filter> | Filter>;
}>;


export type EventsViewQuery = { report: { events: { names: Array<{ value: string | null, totals: { occurrences: number, visitors: number } }> } } };

export type FunnelsViewQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start?: InputMaybe<Scalars['Date']['input']>;
  end?: InputMaybe<Scalars['Date']['input']>;
  filters?: InputMaybe<Array<Filter> | Filter>;
}>;


export type FunnelsViewQuery = { funnels: Array<{ name: string, steps: Array<{ page: string | null, event: string | null }> }>, report: { funnel: Array<{ sessions: number, dropped: number, percentOfFirst: number | null }> } };

export type PathsViewQueryVariables = Exact<{
  site: Scalars['String']['input'];
  start?: InputMaybe<Scalars['Date']['input']>;
  end?: InputMaybe<Scalars['Date']['input']>;
  filters?: InputMaybe<Array<Filter> | Filter>;
}>;


export type PathsViewQuery = { report: { paths: { views: number, entries: number, exits: number, previous: Array<{ value: string | null }>, next: Array<{ value: string | null }> } } };

export type GoalsToFilterByQueryVariables = Exact<{
  site: Scalars['String']['input'];
}>;


export type GoalsToFilterByQuery = { goals: Array<{ name: string }> };

export type ArrivalsQueryVariables = Exact<{ [key: string]: never; }>;


export type ArrivalsQuery = { sites: Array<{ domain: string, firstDay: string | null, snippet: string, drops: Array<{ reason: DropReason, count: number, example: string | null }> }> };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const LinkToPassFragmentDoc = new TypedDocumentString(`
    fragment LinkToPass on PasswordLink {
  url
  expiresAt
  user {
    email
    state
  }
}
    `, {"fragmentName":"LinkToPass"}) as unknown as TypedDocumentString<LinkToPassFragment, unknown>;
export const DeliveryFactsFragmentDoc = new TypedDocumentString(`
    fragment DeliveryFacts on Delivery {
  id
  title
  channel
  recipient
  state
  attempts
  createdAt
  failure
}
    `, {"fragmentName":"DeliveryFacts"}) as unknown as TypedDocumentString<DeliveryFactsFragment, unknown>;
export const SpanFragmentDoc = new TypedDocumentString(`
    fragment Span on Report {
  start
  end
  until
}
    `, {"fragmentName":"Span"}) as unknown as TypedDocumentString<SpanFragment, unknown>;
export const ErrorFiguresFragmentDoc = new TypedDocumentString(`
    fragment ErrorFigures on Errors {
  occurrences
  sessions
}
    `, {"fragmentName":"ErrorFigures"}) as unknown as TypedDocumentString<ErrorFiguresFragment, unknown>;
export const ErrorPointFiguresFragmentDoc = new TypedDocumentString(`
    fragment ErrorPointFigures on ErrorPoint {
  start
  totals {
    ...ErrorFigures
  }
}
    fragment ErrorFigures on Errors {
  occurrences
  sessions
}`, {"fragmentName":"ErrorPointFigures"}) as unknown as TypedDocumentString<ErrorPointFiguresFragment, unknown>;
export const OneErrorFragmentDoc = new TypedDocumentString(`
    fragment OneError on Report {
  ...Span
  traffic {
    totals {
      sessions
    }
    series(interval: $interval) {
      start
      totals {
        sessions
      }
    }
  }
  errors {
    group(id: $id) {
      totals {
        ...ErrorFigures
      }
      series(interval: $interval) {
        ...ErrorPointFigures
      }
    }
  }
}
    fragment ErrorFigures on Errors {
  occurrences
  sessions
}
fragment ErrorPointFigures on ErrorPoint {
  start
  totals {
    ...ErrorFigures
  }
}
fragment Span on Report {
  start
  end
  until
}`, {"fragmentName":"OneError"}) as unknown as TypedDocumentString<OneErrorFragment, unknown>;
export const ErrorRowFiguresFragmentDoc = new TypedDocumentString(`
    fragment ErrorRowFigures on ErrorRow {
  value
  totals {
    ...ErrorFigures
  }
}
    fragment ErrorFigures on Errors {
  occurrences
  sessions
}`, {"fragmentName":"ErrorRowFigures"}) as unknown as TypedDocumentString<ErrorRowFiguresFragment, unknown>;
export const AllErrorsFragmentDoc = new TypedDocumentString(`
    fragment AllErrors on Report {
  ...Span
  traffic {
    totals {
      sessions
    }
    series(interval: $interval) {
      start
      totals {
        sessions
      }
    }
  }
  errors {
    totals {
      ...ErrorFigures
    }
    series(interval: $interval) {
      ...ErrorPointFigures
    }
  }
}
    fragment ErrorFigures on Errors {
  occurrences
  sessions
}
fragment ErrorPointFigures on ErrorPoint {
  start
  totals {
    ...ErrorFigures
  }
}
fragment Span on Report {
  start
  end
  until
}`, {"fragmentName":"AllErrors"}) as unknown as TypedDocumentString<AllErrorsFragment, unknown>;
export const TrafficFiguresFragmentDoc = new TypedDocumentString(`
    fragment TrafficFigures on Traffic {
  visitors
  sessions
  pageviews
  bounceRate
  avgDuration
  avgPages
}
    `, {"fragmentName":"TrafficFigures"}) as unknown as TypedDocumentString<TrafficFiguresFragment, unknown>;
export const TrafficTrendFragmentDoc = new TypedDocumentString(`
    fragment TrafficTrend on Report {
  ...Span
  traffic {
    totals {
      ...TrafficFigures
    }
    series(interval: $interval) {
      start
      totals {
        ...TrafficFigures
      }
    }
  }
}
    fragment Span on Report {
  start
  end
  until
}
fragment TrafficFigures on Traffic {
  visitors
  sessions
  pageviews
  bounceRate
  avgDuration
  avgPages
}`, {"fragmentName":"TrafficTrend"}) as unknown as TypedDocumentString<TrafficTrendFragment, unknown>;
export const OverviewFiguresFragmentDoc = new TypedDocumentString(`
    fragment OverviewFigures on Report {
  ...TrafficTrend
  performance {
    totals {
      loadTime {
        mean
      }
    }
    series(interval: $interval) {
      totals {
        loadTime {
          mean
        }
      }
    }
  }
  errors {
    totals {
      occurrences
    }
    series(interval: $interval) {
      totals {
        occurrences
      }
    }
  }
}
    fragment Span on Report {
  start
  end
  until
}
fragment TrafficFigures on Traffic {
  visitors
  sessions
  pageviews
  bounceRate
  avgDuration
  avgPages
}
fragment TrafficTrend on Report {
  ...Span
  traffic {
    totals {
      ...TrafficFigures
    }
    series(interval: $interval) {
      start
      totals {
        ...TrafficFigures
      }
    }
  }
}`, {"fragmentName":"OverviewFigures"}) as unknown as TypedDocumentString<OverviewFiguresFragment, unknown>;
export const RatingsFragmentDoc = new TypedDocumentString(`
    fragment Ratings on Distribution {
  count
  rating
  good
  needsImprovement
  poor
}
    `, {"fragmentName":"Ratings"}) as unknown as TypedDocumentString<RatingsFragment, unknown>;
export const BinsFragmentDoc = new TypedDocumentString(`
    fragment Bins on Distribution {
  histogram {
    from
    to
    count
  }
}
    `, {"fragmentName":"Bins"}) as unknown as TypedDocumentString<BinsFragment, unknown>;
export const StatisticsFragmentDoc = new TypedDocumentString(`
    fragment Statistics on Distribution {
  mean
  p50
  p75
  p95
}
    `, {"fragmentName":"Statistics"}) as unknown as TypedDocumentString<StatisticsFragment, unknown>;
export const SpeedStatisticsFragmentDoc = new TypedDocumentString(`
    fragment SpeedStatistics on Performance {
  samples
  loadTime {
    ...Statistics
  }
  ttfb {
    ...Statistics
  }
  fcp {
    ...Statistics
  }
  lcp {
    ...Statistics
  }
  inp {
    ...Statistics
  }
  cls {
    ...Statistics
  }
}
    fragment Statistics on Distribution {
  mean
  p50
  p75
  p95
}`, {"fragmentName":"SpeedStatistics"}) as unknown as TypedDocumentString<SpeedStatisticsFragment, unknown>;
export const SpeedTrendFragmentDoc = new TypedDocumentString(`
    fragment SpeedTrend on Report {
  ...Span
  performance {
    totals {
      ...SpeedStatistics
    }
    series(interval: $interval) {
      start
      totals {
        ...SpeedStatistics
      }
    }
  }
}
    fragment Statistics on Distribution {
  mean
  p50
  p75
  p95
}
fragment SpeedStatistics on Performance {
  samples
  loadTime {
    ...Statistics
  }
  ttfb {
    ...Statistics
  }
  fcp {
    ...Statistics
  }
  lcp {
    ...Statistics
  }
  inp {
    ...Statistics
  }
  cls {
    ...Statistics
  }
}
fragment Span on Report {
  start
  end
  until
}`, {"fragmentName":"SpeedTrend"}) as unknown as TypedDocumentString<SpeedTrendFragment, unknown>;
export const LiveRowFragmentDoc = new TypedDocumentString(`
    fragment LiveRow on TrafficRow {
  value
  totals {
    sessions
    pageviews
  }
}
    `, {"fragmentName":"LiveRow"}) as unknown as TypedDocumentString<LiveRowFragment, unknown>;
export const TrafficRowFiguresFragmentDoc = new TypedDocumentString(`
    fragment TrafficRowFigures on TrafficRow {
  value
  totals {
    ...TrafficFigures
  }
}
    fragment TrafficFigures on Traffic {
  visitors
  sessions
  pageviews
  bounceRate
  avgDuration
  avgPages
}`, {"fragmentName":"TrafficRowFigures"}) as unknown as TypedDocumentString<TrafficRowFiguresFragment, unknown>;
export const MeDocument = new TypedDocumentString(`
    query Me {
  needsSetup
  me {
    id
    email
    displayName
    role
  }
}
    `) as unknown as TypedDocumentString<MeQuery, MeQueryVariables>;
export const SitesDocument = new TypedDocumentString(`
    query Sites {
  sites {
    domain
    timezone
    isSample
    today
    firstDay
    lastDay
  }
}
    `) as unknown as TypedDocumentString<SitesQuery, SitesQueryVariables>;
export const SignInDocument = new TypedDocumentString(`
    mutation SignIn($email: String!, $password: String!, $code: String) {
  login(email: $email, password: $password, code: $code) {
    id
  }
}
    `) as unknown as TypedDocumentString<SignInMutation, SignInMutationVariables>;
export const SignOutDocument = new TypedDocumentString(`
    mutation SignOut {
  logout
}
    `) as unknown as TypedDocumentString<SignOutMutation, SignOutMutationVariables>;
export const SetUpDocument = new TypedDocumentString(`
    mutation SetUp($token: String!, $email: String!, $name: String, $password: String!, $domain: String, $timezone: String!, $sample: Boolean!) {
  setUp(
    token: $token
    email: $email
    name: $name
    password: $password
    domain: $domain
    timezone: $timezone
    sample: $sample
  ) {
    domain
  }
}
    `) as unknown as TypedDocumentString<SetUpMutation, SetUpMutationVariables>;
export const NotesDocument = new TypedDocumentString(`
    query Notes($site: String!) {
  notes(site: $site) {
    id
    day
    text
  }
}
    `) as unknown as TypedDocumentString<NotesQuery, NotesQueryVariables>;
export const AddNoteDocument = new TypedDocumentString(`
    mutation AddNote($site: String!, $day: Date!, $text: String!) {
  addNote(site: $site, day: $day, text: $text) {
    id
  }
}
    `) as unknown as TypedDocumentString<AddNoteMutation, AddNoteMutationVariables>;
export const EditNoteDocument = new TypedDocumentString(`
    mutation EditNote($site: String!, $id: ID!, $day: Date!, $text: String!) {
  editNote(site: $site, id: $id, day: $day, text: $text) {
    id
  }
}
    `) as unknown as TypedDocumentString<EditNoteMutation, EditNoteMutationVariables>;
export const DeleteNoteDocument = new TypedDocumentString(`
    mutation DeleteNote($site: String!, $id: ID!) {
  deleteNote(site: $site, id: $id)
}
    `) as unknown as TypedDocumentString<DeleteNoteMutation, DeleteNoteMutationVariables>;
export const OwnTwoFactorDocument = new TypedDocumentString(`
    query OwnTwoFactor {
  me {
    hasTwoFactor
    recoveryCodesLeft
  }
}
    `) as unknown as TypedDocumentString<OwnTwoFactorQuery, OwnTwoFactorQueryVariables>;
export const ChangeNameDocument = new TypedDocumentString(`
    mutation ChangeName($name: String!) {
  changeName(name: $name) {
    id
  }
}
    `) as unknown as TypedDocumentString<ChangeNameMutation, ChangeNameMutationVariables>;
export const ChangePasswordDocument = new TypedDocumentString(`
    mutation ChangePassword($currentPassword: String!, $password: String!) {
  changePassword(currentPassword: $currentPassword, password: $password)
}
    `) as unknown as TypedDocumentString<ChangePasswordMutation, ChangePasswordMutationVariables>;
export const SignOutElsewhereDocument = new TypedDocumentString(`
    mutation SignOutElsewhere {
  signOutElsewhere
}
    `) as unknown as TypedDocumentString<SignOutElsewhereMutation, SignOutElsewhereMutationVariables>;
export const BeginTwoFactorDocument = new TypedDocumentString(`
    mutation BeginTwoFactor($currentPassword: String!) {
  beginTwoFactor(currentPassword: $currentPassword) {
    secret
    uri
  }
}
    `) as unknown as TypedDocumentString<BeginTwoFactorMutation, BeginTwoFactorMutationVariables>;
export const ConfirmTwoFactorDocument = new TypedDocumentString(`
    mutation ConfirmTwoFactor($code: String!) {
  confirmTwoFactor(code: $code)
}
    `) as unknown as TypedDocumentString<ConfirmTwoFactorMutation, ConfirmTwoFactorMutationVariables>;
export const RenewRecoveryCodesDocument = new TypedDocumentString(`
    mutation RenewRecoveryCodes($currentPassword: String!) {
  renewRecoveryCodes(currentPassword: $currentPassword)
}
    `) as unknown as TypedDocumentString<RenewRecoveryCodesMutation, RenewRecoveryCodesMutationVariables>;
export const TurnOffTwoFactorDocument = new TypedDocumentString(`
    mutation TurnOffTwoFactor($currentPassword: String!) {
  turnOffTwoFactor(currentPassword: $currentPassword)
}
    `) as unknown as TypedDocumentString<TurnOffTwoFactorMutation, TurnOffTwoFactorMutationVariables>;
export const ApiTokensDocument = new TypedDocumentString(`
    query ApiTokens {
  apiTokens {
    id
    name
    isReadOnly
    expiresAt
    lastUsedAt
  }
}
    `) as unknown as TypedDocumentString<ApiTokensQuery, ApiTokensQueryVariables>;
export const CreateApiTokenDocument = new TypedDocumentString(`
    mutation CreateApiToken($name: String!, $days: Int!, $isReadOnly: Boolean!) {
  createApiToken(name: $name, days: $days, isReadOnly: $isReadOnly) {
    secret
  }
}
    `) as unknown as TypedDocumentString<CreateApiTokenMutation, CreateApiTokenMutationVariables>;
export const RevokeApiTokenDocument = new TypedDocumentString(`
    mutation RevokeApiToken($id: ID!) {
  revokeApiToken(id: $id)
}
    `) as unknown as TypedDocumentString<RevokeApiTokenMutation, RevokeApiTokenMutationVariables>;
export const UsersDocument = new TypedDocumentString(`
    query Users {
  users {
    email
    displayName
    role
    state
    sites
    hasTwoFactor
  }
}
    `) as unknown as TypedDocumentString<UsersQuery, UsersQueryVariables>;
export const InviteUserDocument = new TypedDocumentString(`
    mutation InviteUser($email: String!, $name: String, $role: Role!, $sites: [String!]!) {
  inviteUser(email: $email, name: $name, role: $role, sites: $sites) {
    ...LinkToPass
  }
}
    fragment LinkToPass on PasswordLink {
  url
  expiresAt
  user {
    email
    state
  }
}`) as unknown as TypedDocumentString<InviteUserMutation, InviteUserMutationVariables>;
export const IssuePasswordLinkDocument = new TypedDocumentString(`
    mutation IssuePasswordLink($email: String!) {
  issuePasswordLink(email: $email) {
    ...LinkToPass
  }
}
    fragment LinkToPass on PasswordLink {
  url
  expiresAt
  user {
    email
    state
  }
}`) as unknown as TypedDocumentString<IssuePasswordLinkMutation, IssuePasswordLinkMutationVariables>;
export const EditUserDocument = new TypedDocumentString(`
    mutation EditUser($email: String!, $name: String, $role: Role, $sites: [String!], $isDisabled: Boolean) {
  editUser(
    email: $email
    name: $name
    role: $role
    sites: $sites
    isDisabled: $isDisabled
  ) {
    id
  }
}
    `) as unknown as TypedDocumentString<EditUserMutation, EditUserMutationVariables>;
export const DeleteUserDocument = new TypedDocumentString(`
    mutation DeleteUser($email: String!) {
  deleteUser(email: $email)
}
    `) as unknown as TypedDocumentString<DeleteUserMutation, DeleteUserMutationVariables>;
export const SignOutUserDocument = new TypedDocumentString(`
    mutation SignOutUser($email: String!) {
  signOutUser(email: $email)
}
    `) as unknown as TypedDocumentString<SignOutUserMutation, SignOutUserMutationVariables>;
export const RemoveTwoFactorDocument = new TypedDocumentString(`
    mutation RemoveTwoFactor($email: String!) {
  removeTwoFactor(email: $email)
}
    `) as unknown as TypedDocumentString<RemoveTwoFactorMutation, RemoveTwoFactorMutationVariables>;
export const ManagedSitesDocument = new TypedDocumentString(`
    query ManagedSites {
  sites {
    domain
    timezone
    isSample
    lastDay
    snippet
    settings {
      hosts
      excludedAddresses
      excludedPaths
      keptParameters
      hashRouting
    }
    shareLinks {
      id
      name
      url
      createdAt
    }
  }
}
    `) as unknown as TypedDocumentString<ManagedSitesQuery, ManagedSitesQueryVariables>;
export const AddSiteDocument = new TypedDocumentString(`
    mutation AddSite($domain: String!, $timezone: String!) {
  addSite(domain: $domain, timezone: $timezone) {
    domain
  }
}
    `) as unknown as TypedDocumentString<AddSiteMutation, AddSiteMutationVariables>;
export const EditSiteDocument = new TypedDocumentString(`
    mutation EditSite($site: String!, $timezone: String, $settings: SiteSettingsInput) {
  editSite(site: $site, timezone: $timezone, settings: $settings) {
    id
  }
}
    `) as unknown as TypedDocumentString<EditSiteMutation, EditSiteMutationVariables>;
export const DeleteSiteDocument = new TypedDocumentString(`
    mutation DeleteSite($site: String!, $confirm: String!) {
  deleteSite(site: $site, confirm: $confirm)
}
    `) as unknown as TypedDocumentString<DeleteSiteMutation, DeleteSiteMutationVariables>;
export const CreateShareLinkDocument = new TypedDocumentString(`
    mutation CreateShareLink($site: String!, $name: String!) {
  createShareLink(site: $site, name: $name) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateShareLinkMutation, CreateShareLinkMutationVariables>;
export const RevokeShareLinkDocument = new TypedDocumentString(`
    mutation RevokeShareLink($site: String!, $id: ID!) {
  revokeShareLink(site: $site, id: $id)
}
    `) as unknown as TypedDocumentString<RevokeShareLinkMutation, RevokeShareLinkMutationVariables>;
export const AuditLogDocument = new TypedDocumentString(`
    query AuditLog($search: String, $limit: Int!, $offset: Int!) {
  auditLog(search: $search, limit: $limit, offset: $offset) {
    total
    entries {
      id
      at
      actor
      via
      action
      outcome
      details
    }
  }
}
    `) as unknown as TypedDocumentString<AuditLogQuery, AuditLogQueryVariables>;
export const InstallStatusDocument = new TypedDocumentString(`
    query InstallStatus {
  status {
    version
    database
    databaseBytes
    warnings
  }
  sites {
    domain
    storedEvents
    drops {
      reason
      count
      example
    }
  }
}
    `) as unknown as TypedDocumentString<InstallStatusQuery, InstallStatusQueryVariables>;
export const AlertsDocument = new TypedDocumentString(`
    query Alerts($site: String!) {
  canSendEmail
  alerts(site: $site) {
    id
    kind
    measure
    hours
    percent
    minimum
    emails
    webhookUrl
    webhookSecret
    isEnabled
    isFiring
    description
    reading
    incidents {
      id
      description
      startedAt
      endedAt
    }
    deliveries {
      ...DeliveryFacts
    }
  }
}
    fragment DeliveryFacts on Delivery {
  id
  title
  channel
  recipient
  state
  attempts
  createdAt
  failure
}`) as unknown as TypedDocumentString<AlertsQuery, AlertsQueryVariables>;
export const AddAlertDocument = new TypedDocumentString(`
    mutation AddAlert($site: String!, $alert: AlertInput!) {
  addAlert(site: $site, alert: $alert) {
    id
  }
}
    `) as unknown as TypedDocumentString<AddAlertMutation, AddAlertMutationVariables>;
export const EditAlertDocument = new TypedDocumentString(`
    mutation EditAlert($site: String!, $id: ID!, $alert: AlertInput!) {
  editAlert(site: $site, id: $id, alert: $alert) {
    id
  }
}
    `) as unknown as TypedDocumentString<EditAlertMutation, EditAlertMutationVariables>;
export const DeleteAlertDocument = new TypedDocumentString(`
    mutation DeleteAlert($site: String!, $id: ID!) {
  deleteAlert(site: $site, id: $id)
}
    `) as unknown as TypedDocumentString<DeleteAlertMutation, DeleteAlertMutationVariables>;
export const TestAlertDocument = new TypedDocumentString(`
    mutation TestAlert($site: String!, $id: ID!) {
  testAlert(site: $site, id: $id) {
    ...DeliveryFacts
  }
}
    fragment DeliveryFacts on Delivery {
  id
  title
  channel
  recipient
  state
  attempts
  createdAt
  failure
}`) as unknown as TypedDocumentString<TestAlertMutation, TestAlertMutationVariables>;
export const ErrorGroupTrendDocument = new TypedDocumentString(`
    query ErrorGroupTrend($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $interval: Interval!, $previous: Boolean!, $yearEarlier: Boolean!, $id: ID!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    ...OneError
    errors {
      group(id: $id) {
        message
        state
        decidedAt
        firstSeen
        lastSeen
      }
    }
    previous(toSameTime: true) @include(if: $previous) {
      ...OneError
    }
    yearEarlier(toSameTime: true) @include(if: $yearEarlier) {
      ...OneError
    }
  }
}
    fragment OneError on Report {
  ...Span
  traffic {
    totals {
      sessions
    }
    series(interval: $interval) {
      start
      totals {
        sessions
      }
    }
  }
  errors {
    group(id: $id) {
      totals {
        ...ErrorFigures
      }
      series(interval: $interval) {
        ...ErrorPointFigures
      }
    }
  }
}
fragment ErrorFigures on Errors {
  occurrences
  sessions
}
fragment ErrorPointFigures on ErrorPoint {
  start
  totals {
    ...ErrorFigures
  }
}
fragment Span on Report {
  start
  end
  until
}`) as unknown as TypedDocumentString<ErrorGroupTrendQuery, ErrorGroupTrendQueryVariables>;
export const ErrorGroupBreakdownDocument = new TypedDocumentString(`
    query ErrorGroupBreakdown($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $id: ID!, $by: Dimension!, $limit: Int!, $offset: Int!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    errors {
      group(id: $id) {
        totals {
          occurrences
        }
        rows: breakdown(by: $by, limit: $limit, offset: $offset) {
          ...ErrorRowFigures
        }
      }
    }
  }
}
    fragment ErrorFigures on Errors {
  occurrences
  sessions
}
fragment ErrorRowFigures on ErrorRow {
  value
  totals {
    ...ErrorFigures
  }
}`) as unknown as TypedDocumentString<ErrorGroupBreakdownQuery, ErrorGroupBreakdownQueryVariables>;
export const ErrorGroupReleasesDocument = new TypedDocumentString(`
    query ErrorGroupReleases($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $id: ID!, $limit: Int!, $offset: Int!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    errors {
      group(id: $id) {
        totals {
          occurrences
        }
        rows: releases(limit: $limit, offset: $offset) {
          ...ErrorRowFigures
        }
      }
    }
  }
}
    fragment ErrorFigures on Errors {
  occurrences
  sessions
}
fragment ErrorRowFigures on ErrorRow {
  value
  totals {
    ...ErrorFigures
  }
}`) as unknown as TypedDocumentString<ErrorGroupReleasesQuery, ErrorGroupReleasesQueryVariables>;
export const ErrorFramesDocument = new TypedDocumentString(`
    query ErrorFrames($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $id: ID!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    errors {
      group(id: $id) {
        stack
        release
        frames {
          function
          file
          line
          column
          original {
            file
            line
            column
            code {
              line
              text
            }
          }
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ErrorFramesQuery, ErrorFramesQueryVariables>;
export const SetErrorStateDocument = new TypedDocumentString(`
    mutation SetErrorState($site: String!, $group: ID!, $state: ErrorDecision!) {
  setErrorState(site: $site, group: $group, state: $state)
}
    `) as unknown as TypedDocumentString<SetErrorStateMutation, SetErrorStateMutationVariables>;
export const ErrorTrendDocument = new TypedDocumentString(`
    query ErrorTrend($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $interval: Interval!, $previous: Boolean!, $yearEarlier: Boolean!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    ...AllErrors
    previous(toSameTime: true) @include(if: $previous) {
      ...AllErrors
    }
    yearEarlier(toSameTime: true) @include(if: $yearEarlier) {
      ...AllErrors
    }
  }
}
    fragment ErrorFigures on Errors {
  occurrences
  sessions
}
fragment ErrorPointFigures on ErrorPoint {
  start
  totals {
    ...ErrorFigures
  }
}
fragment AllErrors on Report {
  ...Span
  traffic {
    totals {
      sessions
    }
    series(interval: $interval) {
      start
      totals {
        sessions
      }
    }
  }
  errors {
    totals {
      ...ErrorFigures
    }
    series(interval: $interval) {
      ...ErrorPointFigures
    }
  }
}
fragment Span on Report {
  start
  end
  until
}`) as unknown as TypedDocumentString<ErrorTrendQuery, ErrorTrendQueryVariables>;
export const ErrorGroupRowsDocument = new TypedDocumentString(`
    query ErrorGroupRows($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $interval: Interval!, $search: String, $sort: ErrorSort!, $order: Order!, $limit: Int!, $offset: Int!, $withTrends: Boolean!, $states: [ErrorState!]) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    errors {
      totals {
        occurrences
      }
      groupCount(search: $search, states: $states)
      groups(
        search: $search
        states: $states
        sort: $sort
        order: $order
        limit: $limit
        offset: $offset
      ) {
        id
        message
        state
        firstSeen
        lastSeen
        totals {
          ...ErrorFigures
        }
        series(interval: $interval) @include(if: $withTrends) {
          start
          totals {
            occurrences
          }
        }
      }
    }
  }
}
    fragment ErrorFigures on Errors {
  occurrences
  sessions
}`) as unknown as TypedDocumentString<ErrorGroupRowsQuery, ErrorGroupRowsQueryVariables>;
export const ErrorRowsDocument = new TypedDocumentString(`
    query ErrorRows($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $by: Dimension!, $limit: Int!, $offset: Int!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    errors {
      totals {
        occurrences
      }
      rows: breakdown(by: $by, limit: $limit, offset: $offset) {
        ...ErrorRowFigures
      }
    }
  }
}
    fragment ErrorFigures on Errors {
  occurrences
  sessions
}
fragment ErrorRowFigures on ErrorRow {
  value
  totals {
    ...ErrorFigures
  }
}`) as unknown as TypedDocumentString<ErrorRowsQuery, ErrorRowsQueryVariables>;
export const OverviewDocument = new TypedDocumentString(`
    query Overview($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $interval: Interval!, $previous: Boolean!, $yearEarlier: Boolean!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    ...OverviewFigures
    previous(toSameTime: true) @include(if: $previous) {
      ...OverviewFigures
    }
    yearEarlier(toSameTime: true) @include(if: $yearEarlier) {
      ...OverviewFigures
    }
  }
}
    fragment OverviewFigures on Report {
  ...TrafficTrend
  performance {
    totals {
      loadTime {
        mean
      }
    }
    series(interval: $interval) {
      totals {
        loadTime {
          mean
        }
      }
    }
  }
  errors {
    totals {
      occurrences
    }
    series(interval: $interval) {
      totals {
        occurrences
      }
    }
  }
}
fragment Span on Report {
  start
  end
  until
}
fragment TrafficFigures on Traffic {
  visitors
  sessions
  pageviews
  bounceRate
  avgDuration
  avgPages
}
fragment TrafficTrend on Report {
  ...Span
  traffic {
    totals {
      ...TrafficFigures
    }
    series(interval: $interval) {
      start
      totals {
        ...TrafficFigures
      }
    }
  }
}`) as unknown as TypedDocumentString<OverviewQuery, OverviewQueryVariables>;
export const SpeedDocument = new TypedDocumentString(`
    query Speed($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $interval: Interval!, $previous: Boolean!, $yearEarlier: Boolean!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    ...SpeedTrend
    performance {
      totals {
        loadTime {
          ...Ratings
          ...Bins
        }
        ttfb {
          ...Ratings
          ...Bins
        }
        fcp {
          ...Ratings
          ...Bins
        }
        lcp {
          ...Ratings
          ...Bins
        }
        inp {
          ...Ratings
          ...Bins
        }
        cls {
          ...Ratings
          ...Bins
        }
      }
      lcpPhases {
        ttfb
        loadDelay
        loadDuration
        renderDelay
      }
    }
    previous(toSameTime: true) @include(if: $previous) {
      ...SpeedTrend
    }
    yearEarlier(toSameTime: true) @include(if: $yearEarlier) {
      ...SpeedTrend
    }
  }
}
    fragment Statistics on Distribution {
  mean
  p50
  p75
  p95
}
fragment Ratings on Distribution {
  count
  rating
  good
  needsImprovement
  poor
}
fragment Bins on Distribution {
  histogram {
    from
    to
    count
  }
}
fragment SpeedStatistics on Performance {
  samples
  loadTime {
    ...Statistics
  }
  ttfb {
    ...Statistics
  }
  fcp {
    ...Statistics
  }
  lcp {
    ...Statistics
  }
  inp {
    ...Statistics
  }
  cls {
    ...Statistics
  }
}
fragment SpeedTrend on Report {
  ...Span
  performance {
    totals {
      ...SpeedStatistics
    }
    series(interval: $interval) {
      start
      totals {
        ...SpeedStatistics
      }
    }
  }
}
fragment Span on Report {
  start
  end
  until
}`) as unknown as TypedDocumentString<SpeedQuery, SpeedQueryVariables>;
export const SpeedRowsDocument = new TypedDocumentString(`
    query SpeedRows($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $by: Dimension!, $search: String, $sort: PerformanceSort, $order: Order! = DESC, $limit: Int!, $offset: Int!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    performance {
      totals {
        samples
      }
      breakdownCount(by: $by, search: $search, sort: $sort)
      breakdown(
        by: $by
        search: $search
        sort: $sort
        order: $order
        limit: $limit
        offset: $offset
      ) {
        value
        totals {
          ...SpeedStatistics
        }
      }
    }
  }
}
    fragment Statistics on Distribution {
  mean
  p50
  p75
  p95
}
fragment SpeedStatistics on Performance {
  samples
  loadTime {
    ...Statistics
  }
  ttfb {
    ...Statistics
  }
  fcp {
    ...Statistics
  }
  lcp {
    ...Statistics
  }
  inp {
    ...Statistics
  }
  cls {
    ...Statistics
  }
}`) as unknown as TypedDocumentString<SpeedRowsQuery, SpeedRowsQueryVariables>;
export const BlamedElementsDocument = new TypedDocumentString(`
    query BlamedElements($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $measure: Measure!, $limit: Int!, $offset: Int!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    performance {
      elements(measure: $measure, limit: $limit, offset: $offset) {
        element
        distribution {
          ...Statistics
          ...Ratings
        }
      }
    }
  }
}
    fragment Statistics on Distribution {
  mean
  p50
  p75
  p95
}
fragment Ratings on Distribution {
  count
  rating
  good
  needsImprovement
  poor
}`) as unknown as TypedDocumentString<BlamedElementsQuery, BlamedElementsQueryVariables>;
export const RealtimeDocument = new TypedDocumentString(`
    query Realtime($site: String!, $filters: [Filter!]!) {
  realtime(site: $site, filters: $filters) {
    visitors
    series {
      start
      totals {
        visitors
        pageviews
      }
    }
    PAGE: breakdown(by: PAGE, limit: 1000) {
      ...LiveRow
    }
    SOURCE: breakdown(by: SOURCE, limit: 1000) {
      ...LiveRow
    }
    COUNTRY: breakdown(by: COUNTRY, limit: 1000) {
      ...LiveRow
    }
  }
}
    fragment LiveRow on TrafficRow {
  value
  totals {
    sessions
    pageviews
  }
}`) as unknown as TypedDocumentString<RealtimeQuery, RealtimeQueryVariables>;
export const SessionsDocument = new TypedDocumentString(`
    query Sessions($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $interval: Interval!, $previous: Boolean!, $yearEarlier: Boolean!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    ...TrafficTrend
    previous(toSameTime: true) @include(if: $previous) {
      ...TrafficTrend
    }
    yearEarlier(toSameTime: true) @include(if: $yearEarlier) {
      ...TrafficTrend
    }
  }
}
    fragment Span on Report {
  start
  end
  until
}
fragment TrafficFigures on Traffic {
  visitors
  sessions
  pageviews
  bounceRate
  avgDuration
  avgPages
}
fragment TrafficTrend on Report {
  ...Span
  traffic {
    totals {
      ...TrafficFigures
    }
    series(interval: $interval) {
      start
      totals {
        ...TrafficFigures
      }
    }
  }
}`) as unknown as TypedDocumentString<SessionsQuery, SessionsQueryVariables>;
export const LinkHolderDocument = new TypedDocumentString(`
    query LinkHolder($token: String!) {
  linkHolder(token: $token) {
    email
    displayName
  }
}
    `) as unknown as TypedDocumentString<LinkHolderQuery, LinkHolderQueryVariables>;
export const ChoosePasswordDocument = new TypedDocumentString(`
    mutation ChoosePassword($token: String!, $password: String!, $name: String) {
  choosePassword(token: $token, password: $password, name: $name) {
    id
  }
}
    `) as unknown as TypedDocumentString<ChoosePasswordMutation, ChoosePasswordMutationVariables>;
export const SiteSummaryDocument = new TypedDocumentString(`
    query SiteSummary($site: String!, $interval: Interval!) {
  report(site: $site) {
    ...TrafficTrend
    previous(toSameTime: true) {
      ...TrafficTrend
    }
  }
}
    fragment Span on Report {
  start
  end
  until
}
fragment TrafficFigures on Traffic {
  visitors
  sessions
  pageviews
  bounceRate
  avgDuration
  avgPages
}
fragment TrafficTrend on Report {
  ...Span
  traffic {
    totals {
      ...TrafficFigures
    }
    series(interval: $interval) {
      start
      totals {
        ...TrafficFigures
      }
    }
  }
}`) as unknown as TypedDocumentString<SiteSummaryQuery, SiteSummaryQueryVariables>;
export const TrafficPageDocument = new TypedDocumentString(`
    query TrafficPage($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $by: Dimension!, $search: String, $sort: TrafficSort, $order: Order! = DESC, $limit: Int!, $offset: Int! = 0) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    traffic {
      totals {
        ...TrafficFigures
      }
      breakdownCount(by: $by, search: $search)
      breakdown(
        by: $by
        search: $search
        sort: $sort
        order: $order
        limit: $limit
        offset: $offset
      ) {
        ...TrafficRowFigures
      }
    }
  }
}
    fragment TrafficFigures on Traffic {
  visitors
  sessions
  pageviews
  bounceRate
  avgDuration
  avgPages
}
fragment TrafficRowFigures on TrafficRow {
  value
  totals {
    ...TrafficFigures
  }
}`) as unknown as TypedDocumentString<TrafficPageQuery, TrafficPageQueryVariables>;
export const TopRowsDocument = new TypedDocumentString(`
    query TopRows($site: String!, $start: Date!, $end: Date!, $filters: [Filter!]!, $PAGE: Boolean! = false, $ENTRY_PAGE: Boolean! = false, $EXIT_PAGE: Boolean! = false, $REFERRER: Boolean! = false, $SOURCE: Boolean! = false, $CHANNEL: Boolean! = false, $UTM_SOURCE: Boolean! = false, $UTM_MEDIUM: Boolean! = false, $UTM_CAMPAIGN: Boolean! = false, $COUNTRY: Boolean! = false, $BROWSER: Boolean! = false, $OS: Boolean! = false, $DEVICE: Boolean! = false) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    traffic {
      totals {
        ...TrafficFigures
      }
      PAGE: breakdown(by: PAGE) @include(if: $PAGE) {
        ...TrafficRowFigures
      }
      ENTRY_PAGE: breakdown(by: ENTRY_PAGE) @include(if: $ENTRY_PAGE) {
        ...TrafficRowFigures
      }
      EXIT_PAGE: breakdown(by: EXIT_PAGE) @include(if: $EXIT_PAGE) {
        ...TrafficRowFigures
      }
      REFERRER: breakdown(by: REFERRER) @include(if: $REFERRER) {
        ...TrafficRowFigures
      }
      SOURCE: breakdown(by: SOURCE) @include(if: $SOURCE) {
        ...TrafficRowFigures
      }
      CHANNEL: breakdown(by: CHANNEL) @include(if: $CHANNEL) {
        ...TrafficRowFigures
      }
      UTM_SOURCE: breakdown(by: UTM_SOURCE) @include(if: $UTM_SOURCE) {
        ...TrafficRowFigures
      }
      UTM_MEDIUM: breakdown(by: UTM_MEDIUM) @include(if: $UTM_MEDIUM) {
        ...TrafficRowFigures
      }
      UTM_CAMPAIGN: breakdown(by: UTM_CAMPAIGN) @include(if: $UTM_CAMPAIGN) {
        ...TrafficRowFigures
      }
      COUNTRY: breakdown(by: COUNTRY, limit: 1000) @include(if: $COUNTRY) {
        ...TrafficRowFigures
      }
      BROWSER: breakdown(by: BROWSER) @include(if: $BROWSER) {
        ...TrafficRowFigures
      }
      OS: breakdown(by: OS) @include(if: $OS) {
        ...TrafficRowFigures
      }
      DEVICE: breakdown(by: DEVICE) @include(if: $DEVICE) {
        ...TrafficRowFigures
      }
    }
  }
}
    fragment TrafficFigures on Traffic {
  visitors
  sessions
  pageviews
  bounceRate
  avgDuration
  avgPages
}
fragment TrafficRowFigures on TrafficRow {
  value
  totals {
    ...TrafficFigures
  }
}`) as unknown as TypedDocumentString<TopRowsQuery, TopRowsQueryVariables>;
export const TrafficViewDocument = new TypedDocumentString(`
    query TrafficView($site: String!, $start: Date, $end: Date, $filters: [Filter!], $interval: Interval!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    traffic {
      totals {
        visitors
        sessions
        pageviews
        bounceRate
        avgDuration
      }
      pages: breakdown(by: PAGE, limit: 10) {
        value
        totals {
          visitors
          pageviews
        }
      }
      sources: breakdown(by: SOURCE, limit: 10) {
        value
        totals {
          visitors
        }
      }
      series(interval: $interval) {
        start
        totals {
          visitors
          pageviews
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<TrafficViewQuery, TrafficViewQueryVariables>;
export const SessionsViewDocument = new TypedDocumentString(`
    query SessionsView($site: String!, $start: Date, $end: Date, $filters: [Filter!], $interval: Interval!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    traffic {
      totals {
        sessions
        bounceRate
        avgDuration
        avgPages
      }
      entryPages: breakdown(by: ENTRY_PAGE, limit: 10) {
        value
        totals {
          sessions
          bounceRate
        }
      }
      exitPages: breakdown(by: EXIT_PAGE, limit: 10) {
        value
        totals {
          sessions
        }
      }
      series(interval: $interval) {
        start
        totals {
          sessions
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<SessionsViewQuery, SessionsViewQueryVariables>;
export const PerformanceViewDocument = new TypedDocumentString(`
    query PerformanceView($site: String!, $start: Date, $end: Date, $filters: [Filter!], $interval: Interval!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    performance {
      totals {
        samples
        lcp {
          p75
          rating
        }
        inp {
          p75
          rating
        }
        cls {
          p75
          rating
        }
        loadTime {
          p75
          rating
        }
      }
      pages: breakdown(by: PAGE, limit: 10) {
        value
        totals {
          lcp {
            p75
          }
        }
      }
      series(interval: $interval) {
        start
        totals {
          lcp {
            p75
          }
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<PerformanceViewQuery, PerformanceViewQueryVariables>;
export const ErrorsViewDocument = new TypedDocumentString(`
    query ErrorsView($site: String!, $start: Date, $end: Date, $filters: [Filter!], $interval: Interval!) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    errors {
      totals {
        occurrences
        sessions
      }
      groups(limit: 10) {
        id
        message
        lastSeen
        totals {
          occurrences
          sessions
        }
      }
      series(interval: $interval) {
        start
        totals {
          occurrences
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ErrorsViewQuery, ErrorsViewQueryVariables>;
export const RealtimeViewDocument = new TypedDocumentString(`
    query RealtimeView($site: String!, $filters: [Filter!]) {
  realtime(site: $site, filters: $filters) {
    visitors
    pages: breakdown(by: PAGE, limit: 10) {
      value
      totals {
        pageviews
      }
    }
  }
}
    `) as unknown as TypedDocumentString<RealtimeViewQuery, RealtimeViewQueryVariables>;
export const ImpactViewDocument = new TypedDocumentString(`
    query ImpactView($site: String!, $start: Date, $end: Date, $filters: [Filter!]) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    impact {
      speed(measure: LCP) {
        good {
          sessions
          bounceRate
        }
        needsImprovement {
          sessions
          bounceRate
        }
        poor {
          sessions
          bounceRate
        }
      }
      withError {
        sessions
        bounceRate
      }
      withoutError {
        sessions
        bounceRate
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ImpactViewQuery, ImpactViewQueryVariables>;
export const GoalsViewDocument = new TypedDocumentString(`
    query GoalsView($site: String!, $start: Date, $end: Date, $filters: [Filter!]) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    goals {
      goal {
        name
      }
      totals {
        conversions
        rate
      }
    }
  }
}
    `) as unknown as TypedDocumentString<GoalsViewQuery, GoalsViewQueryVariables>;
export const EventsViewDocument = new TypedDocumentString(`
    query EventsView($site: String!, $start: Date, $end: Date, $filters: [Filter!]) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    events {
      names(limit: 10) {
        value
        totals {
          occurrences
          visitors
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<EventsViewQuery, EventsViewQueryVariables>;
export const FunnelsViewDocument = new TypedDocumentString(`
    query FunnelsView($site: String!, $start: Date, $end: Date, $filters: [Filter!]) {
  funnels(site: $site) {
    name
    steps {
      page
      event
    }
  }
  report(site: $site, start: $start, end: $end, filters: $filters) {
    funnel(steps: [{page: "/"}, {page: "/*"}]) {
      sessions
      dropped
      percentOfFirst
    }
  }
}
    `) as unknown as TypedDocumentString<FunnelsViewQuery, FunnelsViewQueryVariables>;
export const PathsViewDocument = new TypedDocumentString(`
    query PathsView($site: String!, $start: Date, $end: Date, $filters: [Filter!]) {
  report(site: $site, start: $start, end: $end, filters: $filters) {
    paths(page: "/", limit: 10) {
      views
      entries
      exits
      previous {
        value
      }
      next {
        value
      }
    }
  }
}
    `) as unknown as TypedDocumentString<PathsViewQuery, PathsViewQueryVariables>;
export const GoalsToFilterByDocument = new TypedDocumentString(`
    query GoalsToFilterBy($site: String!) {
  goals(site: $site) {
    name
  }
}
    `) as unknown as TypedDocumentString<GoalsToFilterByQuery, GoalsToFilterByQueryVariables>;
export const ArrivalsDocument = new TypedDocumentString(`
    query Arrivals {
  sites {
    domain
    firstDay
    snippet
    drops {
      reason
      count
      example
    }
  }
}
    `) as unknown as TypedDocumentString<ArrivalsQuery, ArrivalsQueryVariables>;