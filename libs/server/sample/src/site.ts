import type { Random, Weighted } from './random';

/** The made-up site of a tool for booking meetings. */
export const SAMPLE_SITE = { domain: 'sample.example', timezone: 'UTC' } as const;

export const ORIGIN = `https://${SAMPLE_SITE.domain}`;

export type SectionName =
  'home' | 'features' | 'pricing' | 'blog' | 'docs' | 'company' | 'signup' | 'welcome' | 'checkout' | 'thanks';

/** Pages that share a template, and so their speed and what visitors do next. Times are medians on a fast device. */
interface Section {
  /** The most visited first. */
  paths: string[];
  ttfb: number;
  /** How long the largest element takes to download. Text takes no time. */
  download: number;
  inp: number;
  cls: number;
  elements: { lcp: string; inp: string; cls: string };
  readingSeconds: number;
  /** The share of visitors who go no further. */
  exitRate: number;
  next: Partial<Record<SectionName, number>>;
}

const under = (folder: string, names: string): string[] => names.split(' ').map((name) => `/${folder}/${name}`);

const FORM = {
  ttfb: 330,
  download: 0,
  inp: 90,
  cls: 0.004,
  elements: { lcp: 'main > h1', inp: 'form button.submit', cls: 'form p.hint' },
  readingSeconds: 45,
};

const SECTIONS: Record<SectionName, Section> = {
  home: {
    paths: ['/'],
    ttfb: 210,
    download: 520,
    inp: 70,
    cls: 0.015,
    elements: { lcp: 'section.hero > img', inp: 'header button.menu', cls: 'div.announcement' },
    readingSeconds: 22,
    exitRate: 0.33,
    next: { features: 34, pricing: 30, docs: 12, signup: 12, blog: 7, company: 5 },
  },
  features: {
    paths: under('features', 'booking-pages calendar-sync team-scheduling reminders payments'),
    ttfb: 230,
    download: 1050,
    inp: 85,
    cls: 0.03,
    elements: { lcp: 'figure.tour > video', inp: 'div.tabs > button', cls: 'figure.tour' },
    readingSeconds: 38,
    exitRate: 0.34,
    next: { features: 30, pricing: 38, signup: 16, docs: 10, home: 6 },
  },
  pricing: {
    paths: ['/pricing'],
    ttfb: 260,
    download: 0,
    inp: 190,
    cls: 0.02,
    elements: { lcp: 'table.plans', inp: 'input#seats', cls: 'table.plans' },
    readingSeconds: 40,
    exitRate: 0.4,
    next: { signup: 48, features: 22, docs: 10, company: 10, checkout: 10 },
  },
  blog: {
    paths: under(
      'blog',
      'time-zones-are-hard fewer-no-shows meeting-free-fridays how-we-sync-calendars the-25-minute-meeting ' +
        'round-robin-explained leaving-the-cloud a-year-of-async café-hours accessible-date-pickers ' +
        'pricing-in-public onboarding-checklist',
    ),
    ttfb: 190,
    download: 700,
    inp: 55,
    cls: 0.11,
    elements: { lcp: 'article > img.cover', inp: 'button.share', cls: 'aside.newsletter' },
    readingSeconds: 110,
    exitRate: 0.64,
    next: { blog: 45, home: 32, features: 13, pricing: 10 },
  },
  docs: {
    paths: under(
      'docs',
      'quick-start embed availability api webhooks google-calendar outlook custom-domains teams billing sso limits',
    ),
    ttfb: 140,
    download: 0,
    inp: 110,
    cls: 0.003,
    elements: { lcp: 'article > p', inp: 'input.search', cls: 'nav.contents' },
    readingSeconds: 65,
    exitRate: 0.35,
    next: { docs: 80, pricing: 8, home: 6, signup: 6 },
  },
  company: {
    paths: ['/changelog', '/about', '/customers', '/contact', '/privacy'],
    ttfb: 200,
    download: 260,
    inp: 50,
    cls: 0.01,
    elements: { lcp: 'main img.banner', inp: 'header button.menu', cls: 'main img.banner' },
    readingSeconds: 30,
    exitRate: 0.5,
    next: { home: 40, pricing: 25, company: 20, blog: 15 },
  },
  signup: { ...FORM, paths: ['/signup'], exitRate: 0.38, next: { welcome: 82, pricing: 18 } },
  welcome: { ...FORM, paths: ['/welcome'], exitRate: 0.42, next: { docs: 60, checkout: 40 } },
  checkout: { ...FORM, paths: ['/checkout'], ttfb: 620, inp: 150, exitRate: 0.35, next: { thanks: 85, pricing: 15 } },
  thanks: { ...FORM, paths: ['/checkout/thanks'], readingSeconds: 10, exitRate: 0.75, next: { docs: 1 } },
};

export interface Page extends Section {
  section: SectionName;
  path: string;
  /** How much heavier this page is than its section's usual. */
  heft: number;
}

const HEFTS = [1, 1.35, 0.8, 1.1, 1.9, 0.9];

const PAGES = new Map(
  Object.entries(SECTIONS).map(([name, section]) => [
    name,
    section.paths.map((path, rank): Page & Weighted => ({
      ...section,
      section: name as SectionName,
      path,
      heft: HEFTS[rank % HEFTS.length] ?? 1,
      weight: 1 / (rank + 1.5),
    })),
  ]),
);

export function pickPage(random: Random, shares: Partial<Record<SectionName, number>>): Page {
  const { name } = random.pick(Object.entries(shares).map(([name, weight]) => ({ name, weight })));
  return random.pick(PAGES.get(name) ?? []);
}
