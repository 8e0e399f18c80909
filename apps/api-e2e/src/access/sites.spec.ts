import { ADMIN, ApiClient, describeOnEachDatabase, eventually, PASSWORD, Team } from '@tidemark/testing';

const eventsOn = (domain: string) => {
  const common = { at: new Date().toISOString(), visitor: 'v', url: `https://${domain}/` };
  return [
    { ...common, id: '1', type: 'pageview' },
    {
      ...common,
      id: '2',
      type: 'error',
      message: 'Boom',
      stack: 'Error: Boom\n    at pay (https://a.example/app.js:1:2)',
    },
  ];
};

describeOnEachDatabase('sites, the audit log and the status', (newDatabase) => {
  let team: Team;
  const audit = async (search: string) =>
    (
      await team.admin.data(
        'query ($search: String) { auditLog(search: $search, limit: 1000) { entries { actor via action outcome details } } }',
        { search },
      )
    ).auditLog.entries;

  beforeAll(async () => {
    team = await Team.create({ DATABASE_URL: await newDatabase() });
    await Promise.all(['a.example', 'b.example'].map((domain) => team.importEvents(domain, eventsOn(domain))));
  });
  afterAll(() => team.dispose());

  it('tidies a domain, and names the invalid field', async () => {
    const add = (args: string) => `mutation { addSite(${args}) { domain } }`;
    expect(await team.admin.data(add('domain: "https://WWW.Example.com/"'))).toEqual({
      addSite: { domain: 'example.com' },
    });
    expect(await team.admin.data(add('domain: "Bücher.example"'))).toEqual({
      addSite: { domain: 'xn--bcher-kva.example' },
    });
    expect(await team.admin.refusal('{ report(site: "bücher.example") { start } }')).toBeUndefined();
    for (const [args, field] of [
      ['domain: "example.com"', 'domain'],
      ['domain: "two words"', 'domain'],
      ['domain: "c.example", timezone: "Mars/Olympus"', 'timezone'],
      ['domain: "c.example", settings: { excludedAddresses: ["10.0.0.0/33"] }', 'excludedAddresses'],
    ] as const) {
      expect(await team.admin.refusal(add(args))).toMatchObject({ code: 'BAD_USER_INPUT', field });
    }
  });

  it('changes only the settings that are given', async () => {
    const edit = async (args: string) =>
      (
        await team.admin.data(
          `mutation { editSite(site: "example.com", ${args}) { timezone settings { hosts hashRouting } } }`,
        )
      ).editSite;
    await edit('settings: { hosts: ["LOCALHOST"] }');
    const expected = { timezone: 'Asia/Tokyo', settings: { hosts: ['localhost'], hashRouting: true } };
    expect(await edit('timezone: "asia/tokyo", settings: { hashRouting: true, hosts: null }')).toEqual(expected);
    expect(JSON.parse(await team.run(['site', 'list', '--json']))[2]).toMatchObject({
      domain: 'example.com',
      ...expected,
    });
  });

  it('shows a share link one site without stacks, until it is revoked', async () => {
    const query = '{ me { id } sites { domain } report(site: "a.example") { errors { groups { message stack } } } }';
    const { id, token } = await team.share('a.example');
    const visitor = team.bearer(token);
    visitor.cookie = team.admin.cookie;
    expect((await team.admin.data(query)).report.errors.groups[0].stack).toContain('app.js');
    expect(await visitor.data(query)).toEqual({
      me: null,
      sites: [{ domain: 'a.example' }],
      report: { errors: { groups: [{ message: 'Boom', stack: null }] } },
    });
    await team.admin.data(`mutation { revokeShareLink(site: "a.example", id: ${id}) }`);
    expect(await visitor.refusal(query)).toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  it('tells the version, the database, what was stored and dropped, and what to fix', async () => {
    const body = JSON.stringify({
      site: 'a.example',
      events: [{ id: '3', type: 'pageview', url: 'https://a.example/' }],
    });
    await fetch(`${team.origin}/collect`, { method: 'POST', body, headers: { 'user-agent': 'Googlebot/2.1' } });
    const proxied = new ApiClient(team.origin, { cookie: team.admin.cookie, 'x-forwarded-for': '203.0.113.1' });
    const { status, sites } = await proxied.data(
      '{ status { version database databaseBytes warnings } sites { storedEvents drops { reason count } } }',
    );
    expect(status).toMatchObject({
      version: expect.stringMatching(/^\d+\.\d+/),
      database: expect.stringMatching(/^(SQLite|MariaDB|MySQL) \d/),
    });
    expect(status.databaseBytes).toBeGreaterThan(100_000);
    expect(status.warnings.join()).toMatch(/TRUST_PROXY.*PUBLIC_URL.*Two-factor/);
    expect(sites.slice(0, 3)).toEqual([
      { storedEvents: 2, drops: [{ reason: 'BOT', count: 1 }] },
      { storedEvents: 2, drops: [] },
      { storedEvents: 0, drops: [] },
    ]);
  });

  it("deletes a site's rows from every table that has a site, and no others", async () => {
    const [{ id }] = await team.sql("SELECT id FROM sites WHERE domain = 'b.example'");
    await team.share('b.example');
    await team.invite('granted@example.com', 'VIEWER', ['b.example']);
    await team.sql('CREATE TABLE added_later (id INT PRIMARY KEY, site_id INT NOT NULL)');
    await team.sql(
      `INSERT INTO added_later VALUES ${Array.from({ length: 4500 }, (_, row) => `(${row}, ${row ? id : 0})`).join()}`,
    );

    expect(await team.admin.refusal('mutation { deleteSite(site: "b.example", confirm: "a.example") }')).toMatchObject({
      field: 'confirm',
    });
    await team.admin.data('mutation { deleteSite(site: "b.example", confirm: "b.example") }');
    for (const table of [
      'added_later',
      'events',
      'texts',
      'segments',
      'segment_blobs',
      'periods',
      'site_grants',
      'share_links',
    ]) {
      await eventually(async () => expect(await team.sql(`SELECT 1 FROM ${table} WHERE site_id = ${id}`)).toEqual([]));
    }
    expect(await team.sql('SELECT id FROM added_later')).toEqual([{ id: 0 }]);

    await team.admin.data('mutation { addSite(domain: "b.example") { id } }');
    const pageviews = (site: string) => `report(site: "${site}") { traffic { totals { pageviews } } }`;
    const { a, b } = await team.admin.data(`{ a: ${pageviews('a.example')} b: ${pageviews('b.example')} }`);
    expect([a.traffic.totals.pageviews, b.traffic.totals.pageviews]).toEqual([1, 0]);
  });

  it('logs sign-ins, failures and changes, with who made them', async () => {
    const viewer = await team.join('zoë@example.com');
    await viewer.ask('mutation { deleteSite(site: "a.example", confirm: "a.example") }');
    await viewer.data('mutation { logout }');
    await viewer.ask('mutation { login(email: "zoë@example.com", password: "a wrong guess") { id } }');
    await team
      .bearer(await team.tokenOf(team.admin, false))
      .data('mutation { editUser(email: "zoë@example.com", role: ANALYST) { id } }');

    expect((await audit('ZOË@')).map(Object.values)).toEqual([
      [ADMIN, 'API token "Nightly"', 'editUser', 'DONE', '{"email":"zoë@example.com","role":"ANALYST"}'],
      [null, 'web', 'login', 'REFUSED', '{"email":"zoë@example.com","reason":"wrong password"}'],
      ['zoë@example.com', 'web', 'logout', 'DONE', '{}'],
      ['zoë@example.com', 'web', 'deleteSite', 'REFUSED', '{"confirm":"a.example","site":"a.example"}'],
      ['zoë@example.com', 'web', 'login', 'DONE', '{}'],
      [ADMIN, 'web', 'inviteUser', 'DONE', '{"email":"zoë@example.com","role":"VIEWER","sites":["a.example"]}'],
    ]);
    expect(await audit('zoë refused LOGIN')).toHaveLength(1);
    expect(await audit("% _ '")).toEqual([]);
  });

  it('logs what was deleted by more than its id, and days as dates', async () => {
    for (const [add, args, remove, logged] of [
      ['saveGoal', 'name: "Paid", step: { page: "/" }', 'deleteGoal', { name: 'Paid' }],
      ['saveFunnel', 'name: "Cart", steps: [{ page: "/" }]', 'deleteFunnel', { name: 'Cart' }],
      ['addAlert', 'alert: { kind: SILENCE }', 'deleteAlert', { kind: 'SILENCE' }],
      ['addNote', 'day: "2024-03-05", text: "Sale"', 'deleteNote', { day: '2024-03-05', text: 'Sale' }],
    ] as const) {
      const { id } = (await team.admin.data(`mutation { ${add}(site: "a.example", ${args}) { id } }`))[add];
      await team.admin.data(`mutation { ${remove}(site: "a.example", id: ${id}) }`);
      expect(JSON.parse((await audit(remove))[0].details)).toEqual({ site: 'a.example', id, ...logged });
    }
    expect(await audit('addNote 2024-03-05')).toHaveLength(1);
  });

  it("keeps secrets and addresses out of the audit log and the server's log", async () => {
    const [apiToken, shareToken, invitation] = [
      await team.tokenOf(team.admin, true),
      (await team.share('a.example')).token,
      await team.invite('quiet@example.com'),
    ];
    const client = new ApiClient(team.origin, { 'x-forwarded-for': '203.0.113.99' });
    await client.ask('mutation { login(email: "P@ssword-in-the-wrong-box", password: "a wrong guess") { id } }');
    await client.data(`mutation { choosePassword(token: "${invitation}", password: "${PASSWORD}") { id } }`);
    await client.ask(`mutation { changePassword(currentPassword: "a wrong guess", password: "${PASSWORD}") }`);

    const logs = (JSON.stringify(await audit('')) + team.output).toLowerCase();
    expect(logs).toContain('changepassword');
    for (const secret of [
      PASSWORD,
      'a wrong guess',
      'wrong-box',
      apiToken,
      shareToken,
      invitation,
      client.cookie.slice(13, 40),
      '203.0.113.99',
    ]) {
      expect(logs).not.toContain(secret.toLowerCase());
    }
  });
});
