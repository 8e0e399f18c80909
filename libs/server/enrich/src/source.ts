import { EVENT_LIMITS } from '@tidemark/dto';
import type { Kind, Site } from './known-sites';
import { remember } from './remember';
import { siteAt, siteNamed, siteOfApp, withoutWww } from './site-directory';

const MAX_HOST = 253;

/** The network that adds each click id, and whether it does so for ads alone. */
const CLICKS = new Map<string, { kind: Kind; paid: boolean }>([
  ['gclid', { kind: 'search', paid: true }],
  ['gbraid', { kind: 'search', paid: true }],
  ['wbraid', { kind: 'search', paid: true }],
  ['msclkid', { kind: 'search', paid: true }],
  ['yclid', { kind: 'search', paid: true }],
  ['dclid', { kind: 'ads', paid: true }],
  ['ttclid', { kind: 'social', paid: true }],
  ['twclid', { kind: 'social', paid: true }],
  ['li_fat_id', { kind: 'social', paid: true }],
  ['rdt_cid', { kind: 'social', paid: true }],
  ['ScCid', { kind: 'social', paid: true }],
  ['fbclid', { kind: 'social', paid: false }],
]);

export const CLICK_IDS: ReadonlySet<string> = new Set(CLICKS.keys());

const PAID_MEDIUM = /^(?:cp[acv]|ppc|sem|ads?|retargeting|paid.*)$/;
const CHANNEL_OF_MEDIUM: readonly (readonly [medium: RegExp, channel: string])[] = [
  [/^(?:display|banner|cpm|interstitial|programmatic)$/, 'Display'],
  [/^(?:e?mail|newsletter)/, 'Email'],
  [/^(?:affiliates?)$/, 'Affiliate'],
  [/^(?:sms|push)$/, 'Message'],
  [/^(?:organic)?social|^sm$/, 'Social'],
  [/^video$/, 'Video'],
];

const UNPAID: Record<Kind, string> = {
  search: 'Organic Search',
  social: 'Social',
  video: 'Video',
  email: 'Email',
  ai: 'AI Assistant',
  ads: 'Display',
  other: 'Referral',
};
const PAID: Partial<Record<Kind, string>> = {
  search: 'Paid Search',
  social: 'Paid Social',
  video: 'Paid Video',
  ads: 'Display',
};

const referringSite = remember<Site | false>(EVENT_LIMITS.referrer, (referrer) => {
  if (!URL.canParse(referrer)) return false;
  const { protocol, hostname, pathname } = new URL(referrer);
  const host = withoutWww(hostname.toLowerCase()).replace(/\.$/, '');
  if (!host || host.length > MAX_HOST) return false;
  return (protocol === 'android-app:' ? siteOfApp(host) : siteAt(host, pathname)) ?? { name: host, kind: 'other' };
});

const kindOfCampaign = remember<{ kind?: Kind }>(MAX_HOST, (source) => ({
  kind: /newsletter|^e-?mail$/i.test(source) ? 'email' : siteNamed(source)?.kind,
}));

function channelOf(origin: Kind | undefined, medium: string, clickId = ''): string | undefined {
  const click = CLICKS.get(clickId);
  // Shared links keep their fbclid, so an unpaid click id counts only where nothing else is known.
  const kind = click?.paid && origin === 'other' ? click.kind : (origin ?? click?.kind);
  const stated = CHANNEL_OF_MEDIUM.find(([pattern]) => pattern.test(medium))?.[1];
  if (stated === 'Display') return stated;
  if (medium === 'paidsearch' || medium === 'sem') return 'Paid Search';
  if (medium === 'paidsocial' || medium === 'socialpaid') return 'Paid Social';
  if (click?.paid || PAID_MEDIUM.test(medium)) return PAID[kind ?? 'other'] ?? 'Paid Other';
  if (stated) return stated;
  if (medium === 'organic' && (kind ?? 'other') === 'other') return 'Organic Search';
  return kind && UNPAID[kind];
}

/** Where a visit came from. `referrer` is another site's URL; `clickId` is a parameter's name, not its value. */
export function attributeSource(input: {
  referrer?: string;
  utmSource?: string;
  utmMedium?: string;
  clickId?: string;
}): {
  source: string | null;
  channel: string;
} {
  const { referrer, utmSource, utmMedium = '', clickId } = input;
  const site = (referrer && referringSite(referrer)) || undefined;
  const medium = utmMedium
    .slice(0, EVENT_LIMITS.label)
    .toLowerCase()
    .replace(/[\s_-]/g, '');
  const origin = (utmSource ? kindOfCampaign(utmSource).kind : undefined) ?? site?.kind;
  return {
    source: utmSource || (site?.name ?? null),
    channel: channelOf(origin, medium, clickId) ?? (utmSource || medium ? 'Referral' : 'Direct'),
  };
}
