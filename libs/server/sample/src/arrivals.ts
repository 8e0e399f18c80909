import type { DayPlan } from './calendar';
import { Random } from './random';
import { type Page, pickPage, type SectionName } from './site';

/** How a visit begins. */
export interface Arrival {
  page: Page;
  referrer?: string;
  query?: string;
}

interface Source {
  weight: number;
  referrer?: string;
  query?: string;
  landsOn: Partial<Record<SectionName, number>>;
}

const SEARCHED = { home: 26, blog: 32, docs: 22, features: 13, pricing: 7 };
const SHARED = { blog: 60, home: 32, features: 8 };
const CITED = { docs: 45, features: 22, pricing: 18, blog: 15 };
const ADVERTISED = { features: 65, pricing: 20, home: 15 };

const utm = (source: string, medium: string, campaign: string): string =>
  `?utm_source=${source}&utm_medium=${medium}&utm_campaign=${campaign}`;

const SOURCES: Source[] = [
  { weight: 27, landsOn: { home: 60, docs: 16, pricing: 9, blog: 8, company: 7 } },
  { weight: 32, referrer: 'https://www.google.com/', landsOn: SEARCHED },
  { weight: 3.5, referrer: 'https://duckduckgo.com/', landsOn: SEARCHED },
  { weight: 3, referrer: 'https://www.bing.com/', landsOn: SEARCHED },
  { weight: 0.6, referrer: 'https://www.ecosia.org/', landsOn: SEARCHED },
  { weight: 3.5, referrer: 'https://chatgpt.com/', landsOn: CITED },
  { weight: 1.3, referrer: 'https://www.perplexity.ai/', landsOn: CITED },
  { weight: 1.1, referrer: 'https://claude.ai/', landsOn: CITED },
  { weight: 0.7, referrer: 'https://gemini.google.com/', landsOn: CITED },
  { weight: 3, referrer: 'https://www.linkedin.com/', landsOn: SHARED },
  { weight: 2.5, referrer: 'https://www.reddit.com/', landsOn: SHARED },
  { weight: 1.6, referrer: 'https://t.co/', landsOn: SHARED },
  { weight: 0.9, referrer: 'https://www.youtube.com/', landsOn: ADVERTISED },
  { weight: 0.6, referrer: 'https://l.facebook.com/', landsOn: SHARED },
  { weight: 2.6, referrer: 'https://github.com/', landsOn: { docs: 80, home: 20 } },
  { weight: 1.2, referrer: 'https://stackoverflow.com/', landsOn: { docs: 1 } },
  { weight: 1.5, referrer: 'https://tool-reviews.example/scheduling', landsOn: { home: 70, pricing: 30 } },
  { weight: 0.8, referrer: 'https://remote-work.example/stack', landsOn: { home: 1 } },
  { weight: 3.5, referrer: 'https://www.google.com/', query: utm('Google', 'cpc', 'scheduling'), landsOn: ADVERTISED },
  { weight: 1.4, referrer: 'https://www.google.com/', query: utm('Google', 'cpc', 'brand'), landsOn: { home: 1 } },
  {
    weight: 1.2,
    referrer: 'https://www.linkedin.com/',
    query: utm('LinkedIn', 'paid_social', 'teams'),
    landsOn: ADVERTISED,
  },
  { weight: 2.2, query: utm('booking-page', 'referral', 'powered-by'), landsOn: { home: 85, signup: 15 } },
  { weight: 1.3, query: utm('onboarding', 'email', 'trial-ending'), landsOn: { pricing: 70, checkout: 30 } },
];

const LINK_SITES = ['https://news.ycombinator.com/', 'https://www.reddit.com/', 'https://lobste.rs/', 'https://t.co/'];

export function regularArrival(random: Random): Arrival {
  const { referrer, query, landsOn } = random.pick(SOURCES);
  return { page: pickPage(random, landsOn), referrer, query };
}

/** Everyone comes for the same post; apps and chats pass no referrer. */
export function spikeArrival(random: Random, { spike }: DayPlan): Arrival {
  const referrer = random.chance(0.8) ? LINK_SITES.at(spike.story % LINK_SITES.length) : undefined;
  return { page: pickPage(new Random(spike.story), { blog: 1 }), referrer };
}

export function newsletterArrival(random: Random, { newsletter }: DayPlan): Arrival {
  return {
    page: pickPage(random, { blog: 55, features: 30, company: 15 }),
    referrer: random.chance(0.3) ? 'https://mail.google.com/' : undefined,
    query: utm('newsletter', 'email', newsletter.campaign),
  };
}
