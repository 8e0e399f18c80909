import { gzipSync } from 'node:zlib';
import { describeInBrowser, DESKTOP_AGENT, eventually } from '@tidemark/testing';
import {
  button,
  cardsOf,
  goTo,
  overflowOf,
  panel,
  PHONE,
  savedBy,
  SHOP,
  shows,
  textOf,
  useDashboard,
  violationsOf,
  WEEK,
} from './harness';

const PATH = `/import-export?${WEEK}`;
const ANALYST = 'analyst@shop.example';

const line = (path: string, minute: number) =>
  `203.0.113.7 - - [05/Mar/2024:10:0${minute}:00 +0000] "GET ${path} HTTP/1.1" 200 5 "-" "${DESKTOP_AGENT}"\n`;
const LOG = `${line('/', 0)}${line('/app.js', 0)}${line('/prices', 1)}not a request\n${line('/cart', 2)}`;
const file = (name: string, buffer: Buffer) => ({ name, buffer, mimeType: 'application/octet-stream' });

describeInBrowser('Import and export', () => {
  const dashboard = useDashboard(async (install) => {
    install.env.UPLOAD_LIMIT_MB = '1';
    await install.run(['site', 'add', SHOP]);
    await install.addUser(ANALYST, 'analyst', '--site', SHOP);
  });

  it('uploads a log, downloads it, undoes it, and closes old days', async () => {
    const page = await dashboard.open(PATH);
    const upload = (name: string, content: Buffer) =>
      page.locator('input[type=file]').setInputFiles(file(name, content));
    const latest = panel(page, 'Past imports').getByRole('listitem').first();
    const says = (locator: typeof latest, text: string | RegExp) =>
      eventually(async () => expect(await textOf(locator)).toMatch(text));

    await upload('huge.log', Buffer.alloc(2 ** 20 + 1, 'a'));
    await says(page.getByRole('alert'), 'an upload may hold 1 MB');
    await upload('<b>access</b>.log.gz', gzipSync(LOG));
    await says(latest, /^<b>access<\/b>\.log\.gz Done .* admin@shop\.example .* 3 stored, 0 repeated, 2 skipped/);
    await latest.getByText('Details').click();
    await says(latest, 'Line 4:');
    expect(await violationsOf(page)).toEqual([]);

    await goTo(page, 'Overview');
    await eventually(async () => expect(await cardsOf(page)).toContainEqual(expect.stringMatching(/^Pageviews 3\b/)));
    await goTo(page, 'Import and export');
    const { name, content } = await savedBy(button(page, 'Download'));
    expect(name).toBe(`${SHOP}.csv`);
    expect(content.toString().match(/https:[^,]+/g)).toEqual(
      ['/', '/prices', '/cart'].map((path) => `https://${SHOP}${path}`),
    );

    await latest.getByRole('button', { name: /^Undo/ }).click();
    await button(page, 'Remove the events').click();
    await says(latest, /Undone .* 3 removed/);
    expect(await dashboard.install.run(['export', '--site', SHOP])).toBe('');

    await upload('again.log', Buffer.from(LOG));
    await says(latest, /^again\.log Done .* 3 stored/);
    await page.getByLabel('Days to keep events').fill('90');
    await button(page, 'Save').click();
    await button(page, 'Delete old events').click();
    await says(panel(page, 'Retention'), 'Events are kept for 90 days. The days before 6 Mar 2024 are closed.');
  }, 120_000);

  it('offers an analyst the export alone, also on a phone', async () => {
    const page = await dashboard.open(PATH, { as: ANALYST, ...PHONE });
    await shows(
      () => page.getByRole('main').getByRole('heading', { level: 2 }).allInnerTexts(),
      ['Export', 'Retention'],
    );
    expect(await button(page, 'Save').count()).toBe(0);
    expect(await overflowOf(page)).toBe(0);
  });
});
