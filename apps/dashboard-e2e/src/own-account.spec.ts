import { ApiClient, authenticatorCode, describeInBrowser, PASSWORD } from '@tidemark/testing';
import { ADMIN, button, shows, signIn, textOf, useDashboard } from './harness';

describeInBrowser("a user's own account", () => {
  const dashboard = useDashboard();

  it('makes a token that is shown once, and revokes it', async () => {
    const page = await dashboard.open('/account');
    await button(page, 'New token').click();
    await page.getByRole('textbox', { name: 'Name' }).fill('Wall display');
    await page.keyboard.press('Enter');
    const secret = await textOf(page.getByRole('dialog').locator('pre'));
    const program = new ApiClient(dashboard.install.origin, { authorization: `Bearer ${secret}` });
    expect(await program.data('{ me { email } }')).toEqual({ me: { email: ADMIN } });
    expect(await program.refusal('mutation { changeName(name: "x") { id } }')).toMatchObject({ code: 'FORBIDDEN' });

    await button(page, 'Done').click();
    await shows(async () => (await page.content()).includes(secret), false);
    await button(page, 'Revoke').click();
    await button(page.getByRole('dialog'), 'Revoke').click();
    await page.getByText('Wall display').first().waitFor({ state: 'detached' });
    expect(await program.refusal('{ me { email } }')).toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  it('turns on two-factor codes, and then signs in with one', async () => {
    const page = await dashboard.open('/account');
    await button(page, 'Turn on').click();
    await page.getByLabel('Current password').fill(PASSWORD);
    await page.keyboard.press('Enter');
    const key = await textOf(page.getByRole('dialog').locator('pre'));
    await page.getByLabel('The code that the app shows').fill(authenticatorCode(key));
    await page.keyboard.press('Enter');
    const recoveryCodes = await textOf(page.getByRole('dialog', { name: 'Recovery codes' }).locator('pre'));
    expect(recoveryCodes.split(' ')).toHaveLength(10);
    await button(page, 'Done').click();

    await button(page, 'Sign out').click();
    await page.waitForURL('**/sign-in');
    await signIn(page);
    await page.locator('#code:focus').waitFor();
    await page.keyboard.type(authenticatorCode(key, 10));
    await page.keyboard.press('Enter');
    await shows(() => textOf(page.getByRole('alert')), 'That code is wrong, or has been used.');
    await page.getByLabel('Code').fill(authenticatorCode(key, 1));
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'Overview' }).waitFor();
  });
});
