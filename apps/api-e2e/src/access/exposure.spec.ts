import { ApiClient, Team } from '@tidemark/testing';
import { buildClientSchema, getIntrospectionQuery, isEnumType, isInputObjectType, isObjectType } from 'graphql';
import { auditServer } from 'graphql-http';

const FRIEND = 'https://wall.example.org';
const RENAME = JSON.stringify({ query: 'mutation { changeName(name: "Forged") { id } }' });
const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index)).join(' ');

describe('the API on the open internet', () => {
  let team: Team;
  const send = (init: RequestInit, path = '/graphql') => fetch(team.origin + path, { method: 'POST', ...init });

  beforeAll(async () => {
    team = await Team.create({ NODE_ENV: 'production', CORS_ORIGINS: `${FRIEND}/, http://localhost:4200` });
  });
  afterAll(() => team.dispose());

  it("passes the MUST rules of graphql-http's audit", async () => {
    const musts = (await auditServer({ url: `${team.origin}/graphql` })).filter(({ name }) => name.startsWith('MUST'));
    expect(musts.length).toBeGreaterThan(10);
    expect(musts.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
  });

  it('describes every type, field, argument and value, in production too', async () => {
    const schema = buildClientSchema(await new ApiClient(team.origin).data(getIntrospectionQuery()));
    const bare: string[] = [];
    const check = (name: string, { description }: { description?: string | null }) => description || bare.push(name);
    for (const type of Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'))) {
      check(type.name, type);
      if (isEnumType(type)) for (const value of type.getValues()) check(`${type}.${value.name}`, value);
      if (!isObjectType(type) && !isInputObjectType(type)) continue;
      for (const field of Object.values<any>(type.getFields())) {
        check(`${type}.${field.name}`, field);
        for (const argument of field.args ?? []) check(`${type}.${field.name}(${argument.name})`, argument);
      }
    }
    expect(bare).toEqual([]);
  });

  it.each([
    [FRIEND, FRIEND, 'true'],
    ['https://wall.example.org.evil.example', null, null],
    ['null', null, null],
  ])('answers a page of %s with the origin %s', async (origin, ...expected) => {
    const preflight = await send({ method: 'OPTIONS', headers: { origin, 'access-control-request-method': 'POST' } });
    const call = await send({
      headers: { origin, 'content-type': 'application/json' },
      body: '{"query":"{ me { id } }"}',
    });
    for (const { headers } of [preflight, call]) {
      expect([headers.get('access-control-allow-origin'), headers.get('access-control-allow-credentials')]).toEqual(
        expected,
      );
    }
  });

  it('lets no form or link make a change', async () => {
    const { cookie } = team.admin;
    for (const type of ['text/plain', 'application/x-www-form-urlencoded', 'multipart/form-data; boundary=x']) {
      expect((await send({ headers: { cookie, 'content-type': type }, body: RENAME })).status).toBe(400);
    }
    const link = `/graphql?${new URLSearchParams(JSON.parse(RENAME))}`;
    expect((await send({ method: 'GET', headers: { cookie, 'apollo-require-preflight': '1' } }, link)).status).toBe(
      405,
    );
    expect(await team.admin.data('{ me { displayName } }')).toEqual({ me: { displayName: 'admin' } });
  });

  const report = (fields: string) => `report(site: "a.example") { ${fields} }`;
  it.each([
    [
      'previous nested 50 deep',
      `{ ${report(`${'previous { '.repeat(50)} start ${'}'.repeat(50)}`)} }`,
      'levels of nesting',
    ],
    ['1,000 aliased reports', `{ ${times(1000, (index) => `r${index}: ${report('start')}`)} }`, 'aliases'],
    ['one field 1,000 times', `{ ${times(1000, () => 'needsSetup')} }`, 'repeats'],
    [
      'fragments that double',
      `{ ...f0 } ${times(40, (n) => `fragment f${n} on Query { ...f${n + 1} ...f${n + 1} }`)}`,
      'fields',
    ],
    ['1,000 operations', times(1000, (n) => `query q${n} { needsSetup }`), 'operations and fragments'],
    ['an unused fragment', `{ needsSetup } fragment f on Query { ${times(1000, () => 'needsSetup')} }`, 'repeats'],
    ['brackets without end', `{ users(x: ${'['.repeat(100_000)}) }`, 'at most'],
    [
      'lists of lists',
      `{ ${report('errors { groups(limit: 1000) { breakdown(by: PAGE, limit: 1000) { value } } }')} }`,
      'costs',
    ],
    ['a body of 300 KB', `{ needsSetup } #${'x'.repeat(300_000)}`, '256 KB'],
  ])('refuses %s before running any of it', async (_, query, cause) => {
    expect(await team.admin.ask(query)).toEqual({
      errors: [expect.objectContaining({ message: expect.stringContaining(cause) })],
    });
  });

  it('counts the cost of limits that come as variables', async () => {
    const query = `query ($n: Int!) { ${report('errors { groups(limit: $n) { breakdown(by: PAGE, limit: $n) { value } } }')} }`;
    expect(await team.admin.refusal(query, { n: 50 })).toBeUndefined();
    expect(await team.admin.refusal(query, { n: 1000 })).toMatchObject({
      code: 'BAD_USER_INPUT',
      message: expect.stringContaining('costs'),
    });
  });

  it('counts the cost of a series by its buckets', async () => {
    const query = `query ($start: Date, $interval: Interval!) { report(site: "a.example", start: $start, end: "2024-12-31") {
      ${times(10, (n) => `t${n}: traffic { series(interval: $interval) { start totals { visitors sessions } } }`)} } }`;
    const refusal = (start: string, interval: string) => team.admin.refusal(query, { start, interval });
    expect(await refusal('2024-01-01', 'DAY')).toBeUndefined();
    expect(await refusal('1975-01-01', 'MONTH')).toBeUndefined();
    expect(await refusal('1975-01-01', 'DAY')).toMatchObject({ message: expect.stringContaining('costs') });
    expect(await refusal('1975-01-01', 'HOUR')).toMatchObject({ message: expect.stringContaining('31 days') });
    expect(await refusal('1900-01-01', 'DAY')).toMatchObject({ message: expect.stringContaining('20,000 days') });
  });

  it('sends a policy that allows only its own scripts', async () => {
    const { headers } = await fetch(`${team.origin}/healthz`);
    const policy = headers.get('content-security-policy')!;
    expect(policy.split(';')).toEqual(expect.arrayContaining(["default-src 'self'", "frame-ancestors 'none'"]));
    expect(policy).not.toMatch(/script-src|http|\*/);
    expect([
      headers.get('x-content-type-options'),
      headers.get('referrer-policy'),
      headers.get('x-powered-by'),
    ]).toEqual(['nosniff', 'no-referrer', null]);
  });

  it('does not quote a broken body', async () => {
    const response = await send({ headers: { 'content-type': 'application/json' }, body: '{"password": hunter2}' });
    expect([response.status, await response.text()]).toEqual([400, expect.not.stringContaining('hunter2')]);
  });

  it('tells a client only an id for an error, and the log its cause', async () => {
    await team.sql('ALTER TABLE api_tokens RENAME TO mislaid');
    const answer = await team.admin.ask('{ apiTokens { id } }');
    const { code, id } = answer.errors![0].extensions;
    expect(code).toBe('INTERNAL_SERVER_ERROR');
    expect(JSON.stringify(answer)).not.toMatch(/api_tokens|SELECT|\.m?js/);
    await team.stop();
    expect(team.output).toMatch(new RegExp(`${id}.*api_tokens`));
  });

  it.each(['*', 'https://*.example.org', 'https://example.org/path'])(
    'does not start with CORS_ORIGINS=%s',
    async (value) => {
      expect(await team.attempt(['serve'], '', { CORS_ORIGINS: value })).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('CORS_ORIGINS'),
      });
    },
  );
});
