import { describeInBrowser, PASSWORD } from '@tidemark/testing';
import type { Page } from 'playwright-core';
import {
  ADMIN,
  button,
  goTo,
  overflowOf,
  panel,
  PHONE,
  rowsOf,
  settled,
  shows,
  textOf,
  useDashboard,
  violationsOf,
} from './harness';

const UMAMI_ID = '5f0c1d9e-3b7a-4c21-9e55-0a1b2c3d4e5f';

const dialogOf = (page: Page) => page.getByRole('dialog');
const menuOf = (page: Page) => page.getByRole('navigation').getByRole('link').allInnerTexts();
const problemOf = (page: Page, label: string) =>
  page
    .getByLabel(label)
    .evaluate((field) =>
      field.getAttribute('aria-invalid') === 'true'
        ? document.getElementById(field.getAttribute('aria-describedby')!)!.textContent
        : '',
    );

describeInBrowser('the admin pages', () => {
  const dashboard = useDashboard(async (install) => {
    await install.run(['site', 'add', 'shop.example']);
    const common = {
      at: new Date(Date.now() - 86_400_000).toISOString(),
      visitor: 'v',
      url: 'https://shop.example/cart',
    };
    await install.importEvents('shop.example', [
      { ...common, id: '1', type: 'pageview' },
      {
        ...common,
        id: '2',
        type: 'error',
        message: 'Boom',
        stack: 'Error: Boom\n    at secretPlan (https://shop.example/app.js:1:2)',
      },
    ]);
  });

  it('invite a viewer, who then cannot reach them', async () => {
    const admin = await dashboard.open('/admin/users');
    await button(admin, 'Invite someone').click();
    await admin.getByLabel('Email').fill(ADMIN.toUpperCase());
    await admin.keyboard.press('Enter');
    await shows(() => problemOf(admin, 'Email'), expect.stringContaining('already a user'));
    await admin.getByLabel('Email').fill('viewer@shop.example');
    await admin.keyboard.press('Enter');
    const link = await textOf(dialogOf(admin).locator('pre'));

    const viewer = await dashboard.open(link, { as: null });
    await viewer.getByLabel('Password').fill('short');
    await viewer.keyboard.press('Enter');
    await shows(() => problemOf(viewer, 'Password'), expect.stringContaining('10 characters'));
    await viewer.getByLabel('Password').fill(PASSWORD);
    await viewer.keyboard.press('Enter');
    await panel(viewer, 'Pages').getByText('/cart').waitFor();
    expect(await menuOf(admin)).toEqual(expect.arrayContaining(['Users', 'Audit log']));
    expect((await menuOf(viewer)).filter((title) => /Users|Sites|Audit log|Status/.test(title))).toEqual([]);
    await viewer.goto('/admin/users');
    await viewer.getByRole('heading', { name: 'This page is for admins' }).waitFor();
    await viewer.goto(link);
    await shows(() => textOf(viewer.getByRole('alert')), expect.stringContaining('has been used'));

    await button(admin, 'Done').click();
    await button(admin.getByRole('row', { name: ADMIN }), 'Delete').click();
    await button(dialogOf(admin), 'Delete').click();
    await shows(() => textOf(dialogOf(admin).getByRole('alert')), expect.stringContaining('last admin'));
    await button(admin, 'Cancel').click();
    await button(admin.getByRole('row', { name: 'viewer@' }), 'Disable').click();
    await button(dialogOf(admin), 'Disable').click();
    await admin.getByText('Disabled', { exact: true }).waitFor();
    await viewer.goto('/overview');
    await viewer.waitForURL('**/sign-in');

    await goTo(admin, 'Audit log');
    await admin.getByRole('searchbox').fill('viewer@ done');
    await shows(
      async () => (await rowsOf(panel(admin, 'Audit log'))).map((row) => row[2]),
      ['editUser', 'choosePassword', 'inviteUser'],
    );
  });

  it('add a site, change its settings and delete it', async () => {
    const page = await dashboard.open('/admin/sites');
    await button(page, 'Add a site').click();
    await page.getByLabel('Domain').fill('https://WWW.Blog.example/');
    await page.getByLabel('Time zone').fill('Mars/Olympus');
    await button(page, 'Add').click();
    await shows(() => problemOf(page, 'Time zone'), expect.stringContaining('not a time zone'));
    await page.getByLabel('Time zone').fill('Europe/Berlin');
    await button(page, 'Add').click();
    await page.getByText('data-site="blog.example"').waitFor();

    await goTo(page, 'Sites');
    await page.getByRole('link', { name: 'Settings of blog.example' }).click();
    await page.getByLabel('Excluded pages').fill('/drafts/*\nadmin');
    await button(page, 'Save').click();
    await shows(() => problemOf(page, 'Excluded pages'), expect.stringContaining('would match no page'));
    await page.getByLabel('Excluded pages').fill('/drafts/*\n/admin');
    await page.getByLabel('Umami website id').fill(UMAMI_ID);
    await button(page, 'Save').click();
    await page.getByText('Saved').waitFor();
    await page.reload();
    await shows(() => page.getByLabel('Excluded pages').inputValue(), '/drafts/*\n/admin');
    expect(await page.getByLabel('Umami website id').inputValue()).toBe(UMAMI_ID);

    await button(page, 'Delete').click();
    await page.getByLabel('to confirm').fill('shop.example');
    await page.keyboard.press('Enter');
    await shows(() => problemOf(page, 'to confirm'), 'Type blog.example to delete it.');
    await page.getByLabel('to confirm').fill('blog.example');
    await page.keyboard.press('Enter');
    await shows(async () => (await rowsOf(panel(page, 'Sites'))).map(([domain]) => domain), ['shop.example']);
  });

  it('share every report without stacks, until the link is revoked', async () => {
    const admin = await dashboard.open('/admin/sites/settings?site=shop.example');
    await button(admin, 'New share link').click();
    await admin.getByLabel('Name').fill('The board');
    await admin.keyboard.press('Enter');
    const link = await textOf(panel(admin, 'Share links').locator('pre'));

    const guest = await dashboard.open(link, { as: null });
    await panel(guest, 'Pages').getByText('/cart').waitFor();
    const titles = await menuOf(guest);
    expect(titles.filter((title) => /account|sites|users|alerts|import/i.test(title))).toEqual([]);
    for (const title of titles) {
      await goTo(guest, title);
      await guest.getByRole('heading', { level: 1, name: title }).waitFor();
      await settled(guest);
      expect([title, await guest.getByRole('alert').allInnerTexts()]).toEqual([title, []]);
    }
    await goTo(guest, 'Errors');
    await guest.getByRole('link', { name: 'Boom' }).click();
    await guest.waitForURL(`${link}/errors/*`);
    await guest.reload();
    await guest.getByRole('heading', { name: 'Boom' }).waitFor();
    await settled(guest);
    expect(await guest.content()).not.toContain('secretPlan');

    await button(admin, 'Revoke').click();
    await button(dialogOf(admin), 'Revoke').click();
    await panel(admin, 'Share links').locator('pre').waitFor({ state: 'detached' });
    await goTo(guest, 'Overview');
    await guest.getByRole('heading', { name: 'This link does not work' }).waitFor();
  });

  it('are accessible, and fit a phone', async () => {
    const page = await dashboard.newPage(PHONE);
    for (const path of ['/admin/users', '/admin/sites/settings', '/admin/audit', '/admin/status', '/account']) {
      await page.goto(path);
      await page.locator('main .card').first().waitFor();
      await settled(page);
      expect([path, await violationsOf(page), await overflowOf(page)]).toEqual([path, [], 0]);
    }
  });
});
