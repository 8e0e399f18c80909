import { ApiClient, eventually, Team } from '@tidemark/testing';
import { buildClientSchema, getIntrospectionQuery, type GraphQLSchema } from 'graphql';
import { type Caller, CALLERS, MUTATIONS, QUERIES, ROUTES, type Row } from './who-may';

const nameOf = ({ call }: Row) => /^\w+/.exec(call)![0];

describe('who may do what', () => {
  let team: Team;
  let schema: GraphQLSchema;
  let headers: Record<Caller, Record<string, string>>;

  beforeAll(async () => {
    team = await Team.create();
    const cookieOf = ({ cookie }: ApiClient) => ({ cookie });
    const bearing = (secret: string) => ({ authorization: `Bearer ${secret}` });
    const disabled = await team.join('disabled@example.com', 'ADMIN');
    headers = {
      anonymous: {},
      'disabled admin': cookieOf(disabled),
      "disabled admin's token": bearing(await team.tokenOf(disabled, false)),
      'share link': bearing((await team.share('a.example')).token),
      'share link of another site': bearing((await team.share('b.example')).token),
      viewer: cookieOf(await team.join('viewer@example.com', 'VIEWER')),
      analyst: cookieOf(await team.join('analyst@example.com', 'ANALYST')),
      'analyst of another site': cookieOf(await team.join('other@example.com', 'ANALYST', ['b.example'])),
      'read-only token': bearing(await team.tokenOf(team.admin, true)),
      token: bearing(await team.tokenOf(team.admin, false)),
      admin: cookieOf(team.admin),
    };
    await team.admin.data('mutation { addAlert(site: "a.example", alert: { kind: SILENCE }) { id } }');
    // Not through the API, which would also end the sign-in and so leave less to test.
    await team.sql("UPDATE users SET is_disabled = 1 WHERE email = 'disabled@example.com'");
    await team.sql('CREATE TABLE kept_sign_ins AS SELECT * FROM sign_ins');
    schema = buildClientSchema(await team.admin.data(getIntrospectionQuery()));
  });

  afterAll(() => team.dispose());

  it('has a row in who-may.ts for every operation', () => {
    const names = (rows: Row[]) => [...new Set(rows.map(nameOf))].sort();
    expect(names(QUERIES)).toEqual(Object.keys(schema.getQueryType()!.getFields()).sort());
    expect(names(MUTATIONS)).toEqual(Object.keys(schema.getMutationType()!.getFields()).sort());
    expect(schema.getSubscriptionType()).toBeFalsy();
  });

  const cases = [
    ...QUERIES.map((row) => [`query { ${row.call} }`, row] as const),
    ...MUTATIONS.map((row) => [`mutation { ${row.call} }`, row] as const),
  ];

  it.each(cases)('%s', async (request, { who, endsSignIn }) => {
    const verdicts: Record<string, string> = {};
    for (const caller of CALLERS) {
      const { code = 'none', message } = (await new ApiClient(team.origin, headers[caller]).refusal(request)) ?? {};
      if (['none', 'BAD_USER_INPUT'].includes(code)) verdicts[caller] = 'may';
      else verdicts[caller] = ['UNAUTHENTICATED', 'FORBIDDEN'].includes(code) ? 'may not' : message;
      if (endsSignIn) await team.sql('INSERT OR IGNORE INTO sign_ins SELECT * FROM kept_sign_ins');
    }
    expect(verdicts).toEqual(
      Object.fromEntries(CALLERS.map((caller) => [caller, who.includes(caller) ? 'may' : 'may not'])),
    );
  });

  async function statusOf(call: string, sent: Record<string, string>) {
    const [method, path] = call.split(' ');
    const response = await fetch(team.origin + path, { method, headers: sent });
    await response.arrayBuffer();
    return response.status;
  }

  it.each(ROUTES)('$call', async ({ who, call }) => {
    const allowed: Caller[] = [];
    for (const caller of CALLERS) {
      const status = await statusOf(call, headers[caller]);
      expect([200, 400, 401, 403]).toContain(status);
      if (status < 401) allowed.push(caller);
    }
    expect(allowed.sort()).toEqual([...who].sort());
  });

  it.each([
    [403, { 'sec-fetch-site': 'cross-site' }],
    [403, { 'sec-fetch-site': 'same-site' }],
    [403, { origin: 'https://elsewhere.example' }],
    [403, { origin: 'null' }],
    [400, { 'sec-fetch-site': 'same-origin' }],
  ])("answers %i to an empty upload with the admin's cookie and %j", async (status, from) => {
    expect(await statusOf('POST /api/import?site=a.example', { ...headers.admin, ...from })).toBe(status);
  });

  it('logs the uploads of users, also those that it refuses', async () => {
    await statusOf('PUT /sourcemaps?site=a.example&release=logged', headers.viewer);
    const query = '{ auditLog(search: "logged") { entries { actor action outcome } } }';
    const entries = [{ actor: 'viewer@example.com', action: 'PUT /sourcemaps', outcome: 'REFUSED' }];
    await eventually(async () => expect(await team.admin.data(query)).toEqual({ auditLog: { entries } }));
  });
});
