import { describeInBrowser } from '@tidemark/testing';
import type { Page } from 'playwright-core';
import { useDashboard } from './harness';

/** Runs the open query, and returns the data once the explorer shows it. */
async function run(page: Page) {
  await page.locator('.graphiql-query-editor .view-line').first().waitFor();
  const answered = page.waitForResponse((response) => response.request().postData()?.includes('report(') ?? false);
  await page
    .getByRole('button', { name: /^(Run|Execute)/ })
    .first()
    .click();
  await page.locator('.graphiql-response').getByText('"report"').waitFor();
  return (await (await answered).json()).data;
}

// The harness fails a test whose page asks another host for anything, or breaks the Content Security Policy.
describeInBrowser('the API explorer', () => {
  const dashboard = useDashboard(async (install) => {
    install.env['NODE_ENV'] = 'production';
    await install.run(['site', 'add', 'shop.example']);
    const at = new Date(Date.now() - 86_400_000).toISOString();
    const events = ['/', '/cart', '/cart'].map((path, id) => ({
      id: `${id}`,
      type: 'pageview',
      at,
      visitor: 'v',
      url: `https://shop.example${path}`,
    }));
    await install.importEvents('shop.example', events);
  });

  it('runs an example as the user, and has completion and docs in production', async () => {
    const page = await dashboard.newPage();
    await page.goto('/graphql');
    expect((await run(page)).report.traffic.totals.pageviews).toBe(3);

    await page.locator('.graphiql-query-editor .view-line').first().click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText('{ audi');
    await page.keyboard.press('Control+Space');
    await page.locator('.suggest-widget').getByText('auditLog').first().waitFor();
    await page.getByRole('button', { name: /Documentation/ }).click();
    await page.locator('.graphiql-doc-explorer-schema-root-row').first().click();
    await page.getByText('All that can be read.').waitFor();
  });

  it("opens on the dashboard's view", async () => {
    const overview = await dashboard.open('/overview');
    await overview.getByRole('button', { name: '/cart' }).first().click();
    await overview.waitForURL(/filter=/);
    const opened = overview.context().waitForEvent('page');
    await overview.getByRole('link', { name: 'Open in the API explorer' }).click();
    expect((await run(await opened)).report.traffic.totals.pageviews).toBe(2);
  });
});
