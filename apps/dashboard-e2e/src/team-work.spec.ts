import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describeInBrowser, eventually, startWebhookReceiver, type WebhookReceiver } from '@tidemark/testing';
import { build } from 'esbuild';
import {
  addShop,
  ADMIN,
  button,
  goTo,
  overflowOf,
  panel,
  PHONE,
  SHOP,
  shows,
  textOf,
  useDashboard,
  violationsOf,
  WEEK,
} from './harness';

const CART = `interface Cart {
  lines?: { cents: number }[];
}

export function totalOf(cart: Cart): number {
  return cart.lines!.reduce((sum, line) => sum + line.cents, 0); // <b>not markup</b>
}
`;
const MAIN = `import { totalOf } from './cart';

document.querySelector('button')!.onclick = () => console.log(totalOf({}), totalOf({ lines: [] }));
`;

describeInBrowser('a team at work on a site', () => {
  let hooks: WebhookReceiver;
  let shop: Server;

  const dashboard = useDashboard(async (install) => {
    hooks = await startWebhookReceiver();
    install.env['WEBHOOK_PRIVATE_ADDRESSES'] = '127.0.0.1';
    install.env['ALERT_CHECK_SECONDS'] = '1';
    install.save('cart.ts', CART);
    const outfile = join(install.folder, 'dist/assets/shop.js');
    await build({
      entryPoints: [install.save('main.ts', MAIN)],
      outfile,
      bundle: true,
      minify: true,
      sourcemap: 'external',
    });
    shop = createServer(({ url }, response) => {
      const tag = `<script src="${install.origin}/tracker.js" data-site="live.example" data-release="1.0"></script>`;
      if (url === '/assets/shop.js') response.end(readFileSync(outfile));
      else
        response
          .setHeader('content-type', 'text/html')
          .end(`${tag}<button>Pay</button><script src="/assets/shop.js"></script>`);
    });
    await once(shop.listen(0, '127.0.0.1'), 'listening');
    await Promise.all([addShop(install), install.run(['site', 'add', 'live.example', '--host', '127.0.0.1'])]);
    await install.addUser('viewer@shop.example', 'viewer', '--site', SHOP);
  });
  afterAll(() => Promise.all([hooks.close(), once(shop.close(), 'close')]));

  it('sees the original line of an error in a minified bundle, resolves it, and sees it come back', async () => {
    const { install } = dashboard;
    const api = await install.signIn(ADMIN);
    dashboard.expectInConsole(/^uncaught: Cannot read properties of undefined/);
    async function pay(occurrences: number) {
      const visitor = await dashboard.newPage({ as: null });
      await visitor.goto(`http://127.0.0.1:${(shop.address() as AddressInfo).port}/`);
      await visitor.getByRole('button').click();
      const query = '{ report(site: "live.example") { errors { totals { occurrences } } } }';
      await eventually(async () => expect((await api.data(query)).report.errors.totals).toEqual({ occurrences }));
    }

    // The server checks alerts in its own time, and the page asks again only every 15 seconds.
    const alertFires = (isFiring: boolean) =>
      shows(() => api.data('{ alerts(site: "live.example") { isFiring } }'), { alerts: [{ isFiring }] });

    await api.data('mutation { addAlert(site: "live.example", alert: { kind: NEW_ERROR }) { id } }');
    await pay(1);
    await alertFires(true);
    const page = await dashboard.open('/errors?site=live.example');
    await page.getByRole('link', { name: /Cannot read properties/ }).click();
    const stack = panel(page, 'Stack');
    await stack.getByText('No source map of the release “1.0”').waitFor();
    expect(await textOf(stack.locator('pre'))).toMatch(/at \w \(http:\S+\/assets\/shop\.js:1:\d+\)/);

    await install.run(['sourcemaps', 'upload', 'dist', '--site', 'live.example', '--release', '1.0']);
    await page.reload();
    const failingLine = stack.locator('details[open] [aria-current] code');
    expect(await failingLine.textContent()).toBe(CART.split('\n')[5]);
    expect(await textOf(stack.locator('summary').first())).toBe('totalOf cart.ts:6:22');

    await button(page, 'Resolve').click();
    await page.getByText('Not seen since it was resolved').waitFor();
    expect(await violationsOf(page)).toEqual([]);
    await goTo(page, 'Errors');
    await page.getByText('No open errors in this range').waitFor();
    await alertFires(false);
    await pay(2);
    await alertFires(true);
    await page.reload();
    await panel(page, 'Error groups').getByText('Regression').waitFor();
    await goTo(page, 'Alerts');
    await panel(page, 'New error').getByText('Cannot read properties').filter({ visible: true }).waitFor();
  });

  it('adds, edits and deletes a note, which the chart shows and a viewer can only read', async () => {
    const page = await dashboard.open(`/overview?${WEEK}`);
    const dialog = page.getByRole('dialog', { name: 'Notes' });
    await button(page, 'Notes').first().click();
    await dialog.getByLabel('What happened').fill('Lunched');
    await button(dialog, 'Add note').click();
    await button(dialog, 'Edit this note').click();
    await button(dialog, 'Save note').waitFor();
    await dialog.getByLabel('What happened').fill('Launched <b>it</b>');
    await dialog.getByLabel('Day').fill('2024-03-04');
    await button(dialog, 'Save note').click();
    await shows(() => dialog.locator('li > :is(time, span)').allInnerTexts(), ['4 Mar 2024', 'Launched <b>it</b>']);

    await button(dialog, 'Delete this note').click();
    await shows(() => page.locator('.pin').count(), 0);
    await button(dialog, 'Undo').click();
    await shows(() => page.locator('.pin').count(), 1);
    expect(await page.locator('.spoken tr', { hasText: '4 Mar' }).first().textContent()).toContain(
      'Launched <b>it</b>',
    );

    const viewer = await dashboard.open(`/sessions?${WEEK}`, { as: 'viewer@shop.example' });
    await viewer.getByRole('slider').first().press('Home');
    await viewer.locator('.reading').getByText('Launched <b>it</b>').first().waitFor();
    await button(viewer, 'Notes').first().click();
    await viewer.getByRole('dialog').getByText('Launched').waitFor();
    expect(await viewer.getByRole('dialog').getByRole('button').count()).toBe(1);
  });

  it('sets up an alert on a phone, sees why its webhook fails, tests it and deletes it', async () => {
    hooks.answers.set('/hook', (response) => response.writeHead(500).end());
    const page = await dashboard.open(`/alerts?site=${SHOP}`, PHONE);
    await page.getByRole('button', { name: /^Silent site/ }).click();
    await page.getByLabel('Hours without a pageview').fill('999');
    await page.getByLabel('Webhook URL').fill(`${hooks.origin}/hook`);
    await button(page, 'Add alert').click();
    await page.getByText('The hours must be from 1 to 168, not 999.').waitFor();
    await page.getByLabel('Hours without a pageview').fill('12');
    await button(page, 'Add alert').click();

    const alert = panel(page, 'Silent site');
    await alert.getByText('Firing').waitFor();
    await button(alert, 'Send a test').click();
    await alert.getByText('was not reached: The receiver answered 500.').waitFor();
    await alert.getByText('History').click();
    expect([await violationsOf(page), await overflowOf(page)]).toEqual([[], 0]);
    hooks.answers.clear();
    await button(alert, 'Send a test').click();
    await alert.getByText(/^Sent a test to 127\.0\.0\.1:/).waitFor();

    await button(alert, 'Pause').click();
    await alert.getByText('Paused', { exact: true }).waitFor();
    await button(alert, 'Edit').click();
    await button(page, 'Delete…').click();
    await button(page, 'Delete alert').click();
    await page.getByText('No alerts yet').waitFor();
  });
});
