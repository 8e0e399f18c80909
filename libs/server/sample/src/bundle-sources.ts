/** The made-up site's own code, by file. Each of its bugs is thrown from a line of this. */
export const SOURCES = {
  'src/main.ts': `import { loadVersions, watchSearch } from './docs';
import { onNavigate } from './menu';
import { loadStatus, preloadTour, readTheme } from './page';
import { renderPlans, watchCheckout } from './plans';
import { renderPreview } from './slots';

async function start(): Promise<void> {
  document.documentElement.dataset.theme = readTheme();
  onNavigate(location.pathname);
  preloadTour();
  renderPlans(document.querySelector('#plans'));
  renderPreview(document.querySelector('#preview'));
  watchSearch();
  watchCheckout();
  await loadVersions();
  await loadStatus();
}

void start();
`,
  'src/page.ts': `const STATUS_URL = 'https://status.sample.example/summary.json';

export function readTheme(): string {
  const prefersDark = matchMedia('(prefers-color-scheme: dark)').matches;
  const chosen = localStorage.getItem('theme');
  return chosen ?? (prefersDark ? 'dark' : 'light');
}

export function preloadTour(): void {
  if (!document.querySelector('[data-tour]')) return;
  // The tour is large, so it waits until the page is idle.
  requestIdleCallback(() => import('./tour'));
}

export async function loadStatus(): Promise<void> {
  const badge = document.querySelector('#status');
  const response = await fetch(STATUS_URL);
  const { summary } = await response.json();
  badge.textContent = summary;
}
`,
  'src/menu.ts': `import { createMenu } from './widgets';

const menu = createMenu(document.querySelector('nav'));

export function onNavigate(path: string): void {
  menu.highlight(path);
  menu.closeAll();
  document.querySelector('main').focus();
}
`,
  'src/plans.ts': `import { country, loadCardField, PLANS, REGIONS } from './billing';

const CARD_TIMEOUT_MS = 10_000;

function formatPrice(cents: number): string {
  const region = REGIONS[country()];
  const options = { style: 'currency', currency: region.currency };
  return (cents / 100).toLocaleString(region.locale, options);
}

export function renderPlans(table: HTMLTableElement | null): void {
  for (const plan of table ? PLANS : []) {
    const row = table.insertRow();
    row.insertCell().textContent = plan.name;
    row.insertCell().textContent = formatPrice(plan.monthlyCents);
  }
}

async function mountCardField(form: HTMLFormElement): Promise<void> {
  const field = await loadCardField({ timeout: CARD_TIMEOUT_MS });
  if (!field) {
    throw new Error('The payment form timed out after ' + CARD_TIMEOUT_MS + ' ms');
  }
  form.append(field);
}

export async function watchCheckout(): Promise<void> {
  const checkout = document.forms.namedItem('checkout');
  if (checkout) await mountCardField(checkout);
}
`,
  'src/slots.ts': `import { nextFreeSlots } from './calendar';

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });

function formatSlot(slot: { startsAt: string; minutes: number }): string {
  const start = new Date(slot.startsAt);
  return clock.format(start) + ', ' + slot.minutes + ' min';
}

export function renderPreview(list: HTMLElement | null): void {
  for (const slot of list ? nextFreeSlots(5) : []) {
    const item = document.createElement('li');
    item.textContent = formatSlot(slot);
    list.append(item);
  }
}
`,
  'src/docs.ts': `import { SearchIndex, showVersions } from './widgets';

async function openIndex(): Promise<SearchIndex> {
  const response = await fetch('/docs/search-index.json');
  if (!response.ok) {
    throw new Error('The search index could not be loaded (' + response.status + ')');
  }
  return SearchIndex.from(await response.text());
}

export function watchSearch(): void {
  document.querySelector('#search')?.addEventListener('focus', async ({ target }) => {
    const index = await openIndex();
    index.attachTo(target);
  });
}

export async function loadVersions(): Promise<void> {
  if (!location.pathname.startsWith('/docs')) return;
  const answer = await fetch('/docs/versions');
  showVersions(await answer.json());
}
`,
};
