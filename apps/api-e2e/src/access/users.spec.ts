import { ADMIN, ApiClient, describeOnEachDatabase, Install, PASSWORD, Team } from '@tidemark/testing';

const NEW_PASSWORD = 'another long password';
const REPORT = (site: string) => `{ report(site: "${site}") { start } }`;
const choose = (token: string, password = NEW_PASSWORD) =>
  `mutation { choosePassword(token: "${token}", password: "${password}") { email state } }`;
const login = (email: string, password: string) =>
  `mutation { login(email: "${email}", password: "${password}") { id } }`;
const isSignedIn = async (client: ApiClient) => (await client.data('{ me { id } }')).me !== null;

describeOnEachDatabase('users', (newDatabase) => {
  let team: Team;
  const anonymous = () => new ApiClient(team.origin);

  beforeAll(async () => {
    team = await Team.create({ DATABASE_URL: await newDatabase() });
  });
  afterAll(() => team.dispose());

  it('lets an invitation be used once, with a good password', async () => {
    const token = await team.invite(' New@Example.com ');
    expect(await anonymous().data(`{ linkHolder(token: "${token}") { email } }`)).toEqual({
      linkHolder: { email: 'new@example.com' },
    });
    expect(await anonymous().refusal(login('new@example.com', ''))).toMatchObject({ code: 'UNAUTHENTICATED' });
    for (const bad of ['too short', 'é'.repeat(37)]) {
      expect(await anonymous().refusal(choose(token, bad))).toMatchObject({
        code: 'BAD_USER_INPUT',
        field: 'password',
      });
    }
    const refusals = await Promise.all([anonymous().refusal(choose(token)), anonymous().refusal(choose(token))]);
    expect(refusals.filter(Boolean)).toMatchObject([{ field: 'token', message: expect.stringContaining('used') }]);
    expect(await team.sql("SELECT password_hash FROM users WHERE email = 'new@example.com'")).toEqual([
      { password_hash: expect.stringMatching(/^\$2b\$12\$/) },
    ]);
  });

  it('refuses an expired link, and one that a newer has replaced', async () => {
    const first = await team.invite('late@example.com');
    await team.sql(`UPDATE password_links SET expires_at = ${Date.now()}`);
    expect(await anonymous().refusal(choose(first))).toMatchObject({
      field: 'token',
      message: expect.stringContaining('expired'),
    });
    const { issuePasswordLink } = await team.admin.data(
      'mutation { issuePasswordLink(email: "late@example.com") { url } }',
    );
    expect(await anonymous().refusal(choose(first))).toMatchObject({ message: expect.stringContaining('replaced') });
    expect(issuePasswordLink.url).toContain(`${team.origin}/invite#`);
  });

  it('names the invalid field, and adds nobody', async () => {
    const invite = (args: string) => team.admin.refusal(`mutation { inviteUser(role: VIEWER, ${args}) { url } }`);
    expect(await invite('email: "ADMIN@example.com"')).toMatchObject({
      field: 'email',
      message: expect.stringContaining('already'),
    });
    for (const email of ['no address', '<x@example.com>', 'x@example.com,', 'mailto:x@example.com']) {
      expect(await invite(`email: "${email}"`)).toMatchObject({ field: 'email' });
    }
    expect(await invite('email: "x@example.com", sites: ["c.example"]')).toMatchObject({ field: 'sites' });
    expect(await team.sql("SELECT id FROM users WHERE email = 'x@example.com'")).toEqual([]);
  });

  it("applies each change on the user's next request", async () => {
    const user = await team.join('moved@example.com');
    const token = team.bearer(await team.tokenOf(user, true));
    const edit = (changes: string) =>
      team.admin.data(`mutation { editUser(email: "moved@example.com", ${changes}) { id } }`);
    const codes = (query: string) =>
      Promise.all([user, token].map(async (client) => (await client.refusal(query))?.code));

    await edit('sites: ["b.example"]');
    expect(await codes(REPORT('a.example'))).toEqual(['FORBIDDEN', 'FORBIDDEN']);
    expect(await codes(REPORT('b.example'))).toEqual([undefined, undefined]);
    await edit('role: ADMIN');
    expect(await codes('{ users { id } }')).toEqual([undefined, undefined]);
    await edit('role: ANALYST');
    expect(await codes('{ users { id } }')).toEqual(['FORBIDDEN', 'FORBIDDEN']);
    await edit('isDisabled: true');
    expect(await codes(REPORT('b.example'))).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED']);
    expect(await anonymous().refusal(login('moved@example.com', PASSWORD))).toMatchObject({ code: 'UNAUTHENTICATED' });
    await edit('isDisabled: false');
    expect(await codes(REPORT('b.example'))).toEqual(['UNAUTHENTICATED', undefined]);
    await team.admin.data('mutation { deleteUser(email: "moved@example.com") }');
    expect(await codes(REPORT('b.example'))).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED']);
  });

  it('ends other sign-ins at a new password, at a reset and on request', async () => {
    const laptop = await team.join('two@example.com');
    const phone = await team.signIn('two@example.com');
    await laptop.data(`mutation { changePassword(currentPassword: "${PASSWORD}", password: "${NEW_PASSWORD}") }`);
    expect([await isSignedIn(laptop), await isSignedIn(phone)]).toEqual([true, false]);

    const { issuePasswordLink } = await team.admin.data(
      'mutation { issuePasswordLink(email: "two@example.com") { url } }',
    );
    await phone.data(choose(issuePasswordLink.url.split('/reset#')[1]));
    expect([await isSignedIn(laptop), await isSignedIn(phone)]).toEqual([false, true]);

    await team.admin.data('mutation { signOutUser(email: "two@example.com") }');
    expect(await isSignedIn(phone)).toBe(false);
  });

  it('keeps only a digest of a token, which expires and can be revoked by its owner alone', async () => {
    const [expiring, revoked] = [await team.tokenOf(team.admin, true), await team.tokenOf(team.admin, true)];
    expect(await team.bearer(expiring).data('{ me { email } }')).toEqual({ me: { email: ADMIN } });
    expect(JSON.stringify(await team.sql('SELECT * FROM api_tokens'))).not.toContain(expiring);
    const { apiTokens } = await team.admin.data('{ apiTokens { id lastUsedAt } }');
    const unused = apiTokens.find(({ lastUsedAt }: any) => lastUsedAt === null);

    const revoke = `mutation { revokeApiToken(id: ${unused.id}) }`;
    expect(await (await team.join('thief@example.com')).refusal(revoke)).toMatchObject({ field: 'id' });
    await team.admin.data(revoke);
    expect(await team.bearer(revoked).refusal('{ me { id } }')).toMatchObject({ code: 'UNAUTHENTICATED' });
    await team.sql(`UPDATE api_tokens SET expires_at = ${Date.now()}`);
    expect(await team.bearer(expiring).refusal('{ me { id } }')).toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  it('lists users, and lets one back in, from the command line', async () => {
    await team.admin.data('mutation { editUser(email: "new@example.com", isDisabled: true) { id } }');
    expect(await team.run(['user', 'list'])).toMatch(/^new@example.com +viewer +disabled +off +a.example$/m);
    await team.run(['user', 'reset', 'NEW@example.com', '--password-stdin'], `${PASSWORD}\n`);
    expect(await isSignedIn(await team.signIn('new@example.com'))).toBe(true);
    expect(JSON.parse(await team.run(['user', 'list', '--json']))).toContainEqual({
      email: 'new@example.com',
      name: 'new',
      role: 'VIEWER',
      state: 'ACTIVE',
      hasTwoFactor: false,
      sites: ['a.example'],
    });
  });

  it('keeps the last admin who can sign in', async () => {
    await team.invite('invited-admin@example.com', 'ADMIN');
    for (const change of [
      `editUser(email: "${ADMIN}", role: VIEWER) { id }`,
      `editUser(email: "${ADMIN}", isDisabled: true) { id }`,
      `deleteUser(email: "${ADMIN}")`,
    ]) {
      expect(await team.admin.refusal(`mutation { ${change} }`)).toMatchObject({
        message: expect.stringContaining('last admin'),
      });
    }
    expect(await team.admin.data('{ me { role } }')).toEqual({ me: { role: 'ADMIN' } });
  });

  it('keeps an admin when the last two step down at once, on two servers', async () => {
    const secondServer = new Install(team.env);
    try {
      await secondServer.start();
      const second = new ApiClient(secondServer.origin);
      second.cookie = (await team.join('second@example.com', 'ADMIN')).cookie;
      const stepDown = (email: string) => `mutation { editUser(email: "${email}", role: VIEWER) { id } }`;
      for (let round = 0; round < 10; round++) {
        const refusals = await Promise.all([
          team.admin.refusal(stepDown(ADMIN)),
          second.refusal(stepDown('second@example.com')),
        ]);
        expect(refusals.filter(Boolean)).toMatchObject([{ message: expect.stringContaining('last admin') }]);
        await team.sql(`UPDATE users SET role = 'ADMIN' WHERE email IN ('${ADMIN}', 'second@example.com')`);
      }
    } finally {
      await secondServer.dispose();
    }
  });
});
