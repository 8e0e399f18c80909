import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  describeInBrowser,
  DESKTOP_AGENT,
  eventually,
  freePort,
  makeCertificate,
  PASSWORD,
  runNginx,
  startWebhookReceiver,
} from '@tidemark/testing';
import type { Page } from 'playwright-core';
import { button, cardsOf, goTo, savedBy, settled, shows, signIn, textOf, useDashboard } from './harness';

const describeBehindNginx = process.env.SKIP_NGINX_TESTS ? describe.skip : describeInBrowser;
const MANUAL = readFileSync(join(__dirname, '../../../docs/scaling.md'), 'utf8');
const LOCATION = /## Under a path.*?```nginx\n(.*?)```/s.exec(MANUAL)![1];
const SITE = 'localhost';

// These tests follow one install from its first start, in order. nginx answers 404 outside the path, which a browser
// writes to its console, and that fails the test.
describeBehindNginx.each([
  ['passes it on', ''],
  ['strips it', '/'],
])('Tidemark under a path, behind a proxy that %s', (_, upstreamPath) => {
  let port: number;
  let certificate: { cert: string; key: string };
  let nginx: { stop(): Promise<unknown> };
  let [origin, base] = ['', ''];
  let signedIn: any;

  afterAll(() => nginx?.stop());
  const dashboard = useDashboard(
    async ({ env, folder }) => {
      [port, certificate] = [await freePort(), makeCertificate(folder, 'nginx')];
      origin = `https://localhost:${port}`;
      base = `${origin}/stats`;
      Object.assign(env, { PUBLIC_URL: base, TRUST_PROXY: 'loopback', WEBHOOK_PRIVATE_ADDRESSES: '127.0.0.1' });
    },
    { withAdmin: false },
  );
  beforeAll(async () => {
    const { folder, origin: upstream } = dashboard.install;
    const site = `server {
      listen 127.0.0.1:${port} ssl; ssl_certificate ${certificate.cert}; ssl_certificate_key ${certificate.key};
      access_log off;
      location / { return 404; }
      location = /home { default_type text/html; alias ${folder}/home.html; }
      ${LOCATION.replace('http://127.0.0.1:3000', upstream + upstreamPath)}
    }`;
    nginx = await runNginx(folder, site, port);
  });

  const asAnyone = { as: null, ignoreHTTPSErrors: true };
  const asAdmin = () => ({ ...asAnyone, storageState: signedIn });
  const addressOf = (page: Page) => page.url().split('?')[0];
  async function ask(page: Page, query: string) {
    const { data, errors } = await (await page.request.post(`${base}/graphql`, { data: { query } })).json();
    expect(errors).toBeUndefined();
    return data;
  }
  const showsPageviews = (page: Page, count: number) =>
    eventually(async () => expect(await cardsOf(page)).toContainEqual(expect.stringMatching(`^Pageviews ${count}\\b`)));

  it('is set up through the printed link, and keeps its cookie to the path', async () => {
    const link = await eventually(() => /http\S+\/setup#\S+/.exec(dashboard.install.output)![0]);
    expect(link).toContain(`${base}/setup#`);
    const page = await dashboard.open(link, asAnyone);
    await page.getByLabel('Domain').fill(SITE);
    await signIn(page);
    await shows(() => textOf(page.locator('pre')), expect.stringContaining(`src="${base}/tracker.js"`));
    dashboard.install.save('home.html', `<link rel="icon" href="data:,">${await textOf(page.locator('pre'))}<h1>Hi`);

    signedIn = await page.context().storageState();
    expect(signedIn.cookies).toMatchObject([{ name: 'tidemark', path: '/stats', secure: true, httpOnly: true }]);
  });

  it("counts a visit with its vitals through the snippet, and the other trackers' events", async () => {
    const reader = await dashboard.newPage(asAnyone);
    await reader.goto(`${origin}/home`);
    await reader.waitForFunction('window.tidemark?.measuring');
    // Hidden rather than left, since only an open page is allowed to ignore the self-signed certificate.
    await reader.evaluate(`
      Object.defineProperties(document, { hidden: { value: true }, visibilityState: { value: 'hidden' } });
      document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
    `);

    const umamiId = '6f1d1c0e-6f0b-4a53-9d0c-1d6a3f1c7a52';
    await dashboard.install.run(['site', 'edit', SITE, '--umami-id', umamiId]);
    const umami = { type: 'event', payload: { website: umamiId, hostname: SITE, url: '/umami' } };
    const bodies = {
      event: { name: 'pageview', domain: SITE, url: `${origin}/plausible` },
      send: umami,
      batch: [umami],
    };
    for (const [route, data] of Object.entries(bodies)) {
      const options = { data, headers: { 'user-agent': DESKTOP_AGENT } };
      await eventually(async () =>
        expect((await reader.request.post(`${base}/api/${route}`, options)).ok()).toBe(true),
      );
    }

    const admin = await dashboard.newPage(asAdmin());
    const query = `{ report(site: "${SITE}") { traffic { totals { pageviews } } performance { totals { samples } } } }`;
    await shows(async () => (await ask(admin, query)).report, {
      traffic: { totals: { pageviews: 4 } },
      performance: { totals: { samples: 1 } },
    });
  });

  it('follows a deep link through sign-in, a reload and Back, and signs out', async () => {
    const page = await dashboard.open(`${base}/admin/sites`, asAnyone);
    expect(addressOf(page)).toBe(`${base}/sign-in`);
    await signIn(page);
    await page.waitForURL(`${base}/admin/sites*`);

    await page.goto(base);
    await showsPageviews(page, 4);
    await goTo(page, 'Performance');
    await page.reload();
    await settled(page);
    expect([addressOf(page), await textOf(page.locator('h1'))]).toEqual([`${base}/performance`, 'Performance']);
    await page.goBack();
    await showsPageviews(page, 4);
    expect(addressOf(page)).toBe(`${base}/overview`);

    await ask(page, 'mutation { logout }');
    expect(await page.context().cookies()).toEqual([]);
  });

  // From here on, the routes see the same requests behind either proxy.
  if (upstreamPath) return;

  it('offers to load a page again under the path when its script is missing', async () => {
    dashboard.expectInConsole(/Failed to (load|fetch)/);
    const page = await dashboard.open(`${base}/overview`, asAdmin());
    await page.route('**/chunk-*.js', (route) => route.abort());
    await page.getByRole('navigation').getByRole('link', { name: 'Alerts', exact: true }).click();
    expect(await page.getByRole('link', { name: 'Try again' }).getAttribute('href')).toMatch(/^\/stats\/alerts/);
  });

  it('opens the explorer, with its workers', async () => {
    const overview = await dashboard.open(`${base}/overview`, asAdmin());
    const opened = overview.context().waitForEvent('page');
    await overview.getByRole('link', { name: 'Open in the API explorer' }).click();
    const page = await opened;
    await page.locator('.graphiql-query-editor .view-line').first().waitFor();
    await page
      .getByRole('button', { name: /^(Run|Execute)/ })
      .first()
      .click();
    await page.locator('.graphiql-response').getByText('"report"').waitFor();
    await eventually(() =>
      expect(page.workers().map((worker) => worker.url())).toContain(`${base}/explorer/graphql-worker.js`),
    );
    await page.locator('a.brand').click();
    await page.waitForURL(`${base}/overview*`);
  });

  it('makes share links and invitations that open', async () => {
    const { createShareLink: share, inviteUser: invitation } = await ask(
      await dashboard.newPage(asAdmin()),
      `mutation {
        createShareLink(site: "${SITE}", name: "Board") { url }
        inviteUser(email: "new@example.com", role: VIEWER, sites: ["${SITE}"]) { url }
      }`,
    );
    expect([share.url, invitation.url]).toEqual(
      ['share/', 'invite#'].map((start) => expect.stringContaining(`${base}/${start}`)),
    );

    const guest = await dashboard.open(share.url, asAnyone);
    await showsPageviews(guest, 4);
    await goTo(guest, 'Performance');
    await guest.reload();
    await settled(guest);
    expect([addressOf(guest), await textOf(guest.locator('h1'))]).toEqual([`${share.url}/performance`, 'Performance']);

    const newcomer = await dashboard.open(invitation.url, asAnyone);
    await newcomer.locator('input[type=password]').fill(PASSWORD);
    await newcomer.keyboard.press('Enter');
    await showsPageviews(newcomer, 4);
  });

  it("links to the dashboard in an alert's message", async () => {
    const [page, hooks] = [await dashboard.newPage(asAdmin()), await startWebhookReceiver()];
    try {
      const alert = `{ kind: NEW_ERROR, webhookUrl: "${hooks.origin}/hook" }`;
      const { addAlert } = await ask(page, `mutation { addAlert(site: "${SITE}", alert: ${alert}) { id } }`);
      await ask(page, `mutation { testAlert(site: "${SITE}", id: ${addAlert.id}) { state } }`);
      await page.goto(hooks.at('/hook')[0].message.url);
      await settled(page);
      expect([addressOf(page), await textOf(page.locator('h1'))]).toEqual([`${base}/alerts`, 'Alerts']);
    } finally {
      await hooks.close();
    }
  });

  it('takes an upload, and gives an export', async () => {
    const page = await dashboard.open(`${base}/import-export`, asAdmin());
    const event = { id: 'a', type: 'pageview', at: new Date(), visitor: 'v', url: `${origin}/uploaded` };
    const buffer = Buffer.from(`${JSON.stringify(event)}\n`);
    await page.locator('input[type=file]').setInputFiles({ name: 'a.ndjson', buffer, mimeType: 'text/plain' });
    await page
      .getByText(/1 stored/)
      .first()
      .waitFor();
    expect((await savedBy(button(page, 'Download'))).content.toString()).toContain('/uploaded');
  });

  it('takes source maps from `sourcemaps upload --url`', async () => {
    const { install } = dashboard;
    const mutation = 'mutation { createApiToken(name: "CI", isReadOnly: false) { secret } }';
    const { secret } = (await ask(await dashboard.newPage(asAdmin()), mutation)).createApiToken;
    install.save('app.js.map', JSON.stringify({ version: 3, sources: ['app.ts'], names: [], mappings: 'AAAA' }));
    const { code, stderr } = await install.attempt(
      ['sourcemaps', 'upload', '.', '--site', SITE, '--release', '1.4.0', '--url', base],
      '',
      { TIDEMARK_TOKEN: secret, NODE_EXTRA_CA_CERTS: certificate.cert },
    );
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(await install.run(['sourcemaps', 'list', '--site', SITE])).toContain('1.4.0');
  });
});
