import { ApiClient, authenticatorCode, describeOnEachDatabase, PASSWORD, Team } from '@tidemark/testing';

const login = (email: string, password = PASSWORD, code = '') =>
  `login(email: "${email}", password: "${password}", code: "${code}") { id }`;

describeOnEachDatabase('signing in', (newDatabase) => {
  let team: Team;
  const from = (address: string) => new ApiClient(team.origin, { 'x-forwarded-for': address });
  const attempt = async (address: string, call: string) =>
    (await from(address).refusal(`mutation { ${call} }`))?.code ?? 'passed';

  /** Stands in for the slow work of guessing: brings the counters of the last failure to this many. */
  const raiseFailures = (to: number, pattern: string) =>
    team.sql(`UPDATE throttles SET attempts = ${to} WHERE attempts > 0 AND ${pattern}`);
  const OF_ADDRESS = "name LIKE 'address:%'";
  const OF_ACCOUNT_AT_ADDRESS = "name LIKE 'account:%:%'";
  const OF_ACCOUNT = "name LIKE 'account:%' AND name NOT LIKE 'account:%:%'";

  beforeAll(async () => {
    team = await Team.create({ DATABASE_URL: await newDatabase(), TRUST_PROXY: 'loopback' });
    await team.join('owner@example.com');
  });
  beforeEach(() => team.sql('DELETE FROM throttles'));
  afterAll(() => team.dispose());

  async function turnOnCodes(email: string) {
    const user = await team.join(email);
    const { secret, uri } = (
      await user.data(`mutation { beginTwoFactor(currentPassword: "${PASSWORD}") { secret uri } }`)
    ).beginTwoFactor;
    expect(new URL(uri).searchParams.get('secret')).toBe(secret);
    expect(await user.refusal('mutation { confirmTwoFactor(code: "12345") }')).toMatchObject({ field: 'code' });
    const { confirmTwoFactor } = await user.data(`mutation { confirmTwoFactor(code: "${authenticatorCode(secret)}") }`);
    return { user, secret: secret as string, recoveryCodes: confirmTwoFactor as string[] };
  }

  it('takes each code and each recovery code once, and a reset link does not get around them', async () => {
    const email = 'coded@example.com';
    const { user, secret, recoveryCodes } = await turnOnCodes(email);
    const client = from('203.0.113.1');
    expect(await client.refusal(`mutation { ${login(email)} }`)).toMatchObject({
      code: 'UNAUTHENTICATED',
      field: 'code',
    });

    const { issuePasswordLink } = await team.admin.data(`mutation { issuePasswordLink(email: "${email}") { url } }`);
    const reset = `mutation { choosePassword(token: "${issuePasswordLink.url.split('#')[1]}", password: "${PASSWORD}") { id } }`;
    expect(await client.data(reset)).toEqual({ choosePassword: null });
    expect(client.cookie).toBe('');

    for (const code of [authenticatorCode(secret, 1), recoveryCodes[0]!.toUpperCase()]) {
      await user.data(`mutation { ${login(email, PASSWORD, code)} }`);
      expect(await attempt('203.0.113.1', login(email, PASSWORD, code))).toBe('UNAUTHENTICATED');
    }
    expect(await user.data('{ me { hasTwoFactor recoveryCodesLeft } }')).toEqual({
      me: { hasTwoFactor: true, recoveryCodesLeft: 9 },
    });

    await raiseFailures(5, "name LIKE '%:codes'");
    expect(await attempt('203.0.113.2', login(email, PASSWORD, recoveryCodes[1]))).toBe('TOO_MANY_ATTEMPTS');
    await team.admin.data(`mutation { removeTwoFactor(email: "${email}") }`);
    expect(await attempt('203.0.113.2', login(email))).toBe('passed');
  });

  it.each(['owner@example.com', 'unknown@example.com'])(
    'gives guesses at %s that come at once no more tries',
    async (email) => {
      await attempt('203.0.113.1', login(email, 'a guess'));
      await raiseFailures(8, OF_ACCOUNT_AT_ADDRESS);
      const codes = await Promise.all(Array.from({ length: 8 }, () => attempt('203.0.113.1', login(email, 'a guess'))));
      expect(codes.sort()).toEqual([...Array(6).fill('TOO_MANY_ATTEMPTS'), 'UNAUTHENTICATED', 'UNAUTHENTICATED']);
    },
  );

  it('signs out without a new cookie or an error, and can sign in again in the same request', async () => {
    const client = await team.signIn('owner@example.com');
    const headers = { 'content-type': 'application/json', cookie: client.cookie };
    const response = await fetch(`${team.origin}/graphql`, {
      method: 'POST',
      headers,
      body: '{"query":"mutation { logout }"}',
    });
    expect(response.headers.getSetCookie()).toEqual([expect.stringMatching(/^tidemark=;/)]);
    expect(await client.data('{ me { id } }')).toEqual({ me: null });
    const again = await team.signIn('owner@example.com');
    expect(await again.refusal(`mutation { logout ${login('owner@example.com')} }`)).toBeUndefined();
    expect(team.output).not.toMatch(/error/i);
  });

  it('gives aliases no more tries', async () => {
    const aliases = Array.from(
      { length: 20 },
      (_, index) => `try${index}: ${login('owner@example.com', `guess ${index}`)}`,
    );
    const client = from('203.0.113.1');
    await client.ask(`mutation { ${aliases.join(' ')} last: ${login('owner@example.com')} }`);
    expect(client.cookie).toBe('');
    // The first failure ends the request, and is counted.
    expect(await team.sql(`SELECT attempts FROM throttles WHERE ${OF_ACCOUNT_AT_ADDRESS}`)).toEqual([{ attempts: 1 }]);
  });

  it('holds up an address, and the rest of its IPv6 network, for a while', async () => {
    await attempt('2001:db8::1', login('unknown@example.com'));
    await raiseFailures(30, OF_ADDRESS);
    expect(await from('2001:db8::2').refusal(`mutation { ${login('owner@example.com')} }`)).toMatchObject({
      code: 'TOO_MANY_ATTEMPTS',
      message: 'Too many failed attempts. Try again in 15 minutes.',
    });
    await team.sql(`UPDATE throttles SET expires_at = ${Date.now()}`);
    expect(await attempt('2001:db8::2', login('owner@example.com'))).toBe('passed');
  });

  it('holds up guesses from many addresses, but not the owner at a familiar one', async () => {
    expect(await attempt('198.51.100.7', login('owner@example.com'))).toBe('passed');
    await attempt('203.0.113.1', login('owner@example.com', 'a guess'));
    await raiseFailures(20, OF_ACCOUNT);
    expect(await attempt('203.0.113.2', login('owner@example.com'))).toBe('TOO_MANY_ATTEMPTS');
    expect(await attempt('198.51.100.7', login('owner@example.com'))).toBe('passed');
    expect(JSON.stringify(await team.sql('SELECT * FROM throttles'))).not.toMatch(/198\.51|owner@/);
  });
});
