import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { eventually } from '@tidemark/testing';
import type { Locator, Page } from 'playwright-core';

/** Waits until a page has its heading, and nothing on it is loading. */
export async function settled(page: Page) {
  await page.waitForFunction(
    () => document.querySelector('h1')?.textContent?.trim() && !document.querySelector('[aria-busy=true]'),
  );
}

/** Waits until what `read` gives equals what is expected. */
export function shows<Value>(read: () => Value | Promise<Value>, expected: Value) {
  return eventually(async () => expect(await read()).toEqual(expected), 12_000);
}

export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });

export const card = (page: Page, label: string) =>
  page
    .getByRole('group', { name: 'Figures' })
    .getByRole('button')
    .filter({ has: page.getByText(label, { exact: true }) });

/** A page's code loads after the click, and until then the last page is still shown. */
export async function goTo(page: Page, title: string) {
  await page.getByRole('navigation').getByRole('link', { name: title, exact: true }).click();
  await page.getByRole('heading', { level: 1, name: title }).waitFor();
}

export const paramsOf = (page: Page) => Object.fromEntries(new URL(page.url()).searchParams);

const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();

export const textOf = async (locator: Locator) => tidy(await locator.innerText());

/** Reads all at one moment: one by one, it would wait for an item that has gone meanwhile. */
export const textsOf = async (locator: Locator) => (await locator.allInnerTexts()).map(tidy);

/** What each card says, in order. */
export const cardsOf = (page: Page) => textsOf(page.getByRole('group', { name: 'Figures' }).getByRole('button'));

/** The texts of a table's body. For a chart, that is its table for screen readers. */
export async function rowsOf(within: Locator) {
  const rows = await within
    .locator('tbody tr')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.children].map((cell) => (cell.querySelector('.label') ?? cell).textContent!)),
    );
  return rows.map((cells) => cells.map(tidy));
}

/** The file that a click saves. */
export async function savedBy(trigger: Locator) {
  const [file] = await Promise.all([trigger.page().waitForEvent('download'), trigger.click()]);
  return { name: file.suggestedFilename(), content: await readFile(await file.path()) };
}

/** What axe finds against WCAG 2.2 AA, in the light theme and then the dark. */
export async function violationsOf(page: Page) {
  const found: string[] = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    // The legacy mode differs only for frames, and spares a second tab.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    // Only colours differ between the themes.
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    else axe.withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']);
    const { violations } = await axe.analyze();
    found.push(
      ...violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${colorScheme} ${id}: ${node.html} ${node.failureSummary}`),
      ),
    );
  }
  await page.emulateMedia({ colorScheme: 'light' });
  return found;
}

/** How many pixels a page is wider than its window. */
export const overflowOf = async (page: Page) =>
  Math.max(0, (await page.evaluate(() => document.documentElement.scrollWidth)) - page.viewportSize()!.width);
