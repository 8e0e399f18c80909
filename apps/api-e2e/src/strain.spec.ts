import { statSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, Team } from '@tidemark/testing';
import Sqlite from 'better-sqlite3';

const RANGE = 'site: "a.example", start: "2026-01-01", end: "2026-01-20"';
const times = (count: number, make: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => make(n)).join(' ');

describe('a server under strain', () => {
  let team: Team;
  beforeAll(async () => {
    team = await Team.create({ METRICS_TOKEN: 'a token for the metrics' });
    const events = Array.from({ length: 60_000 }, (_, n) => ({
      id: `${n}`,
      type: 'pageview',
      at: new Date(Date.UTC(2026, 0, 1 + (n % 20), 12)).toISOString(),
      visitor: `${n}`,
      url: `https://a.example/${n}`,
    }));
    await team.importEvents('a.example', events);
  }, 120_000);
  afterAll(() => team.dispose());

  it('refuses a request that would take too much memory, and names the cause', async () => {
    const goals = times(
      200,
      (n) => `g${n}: conversions(goal: { event: "${n}" }) { breakdown(by: PAGE, limit: 1) { value } }`,
    );
    expect(await team.admin.refusal(`{ report(${RANGE}) { ${goals} } }`)).toMatchObject({
      code: 'BAD_USER_INPUT',
      message: expect.stringContaining('needs more than 256 MB of memory'),
    });
  });

  it('answers a user while a share link keeps it busy, and stops the work of a client that has gone', async () => {
    const { token } = await team.share('a.example');
    const slow = times(
      200,
      (n) =>
        `r${n}: report(${RANGE}, filters: [{ dimension: PAGE, operator: CONTAINS, values: ["/", "${n}"] }]) { traffic { totals { visitors } } }`,
    );
    const leaving = new AbortController();
    let ended = 0;
    for (let count = 0; count < 12; count++) {
      const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
      const request = {
        method: 'POST',
        headers,
        body: JSON.stringify({ query: `{ ${slow} }` }),
        signal: leaving.signal,
      };
      fetch(`${team.origin}/graphql`, request).then(
        () => ended++,
        () => undefined,
      );
    }
    const totals = `{ report(${RANGE}) { traffic { totals { pageviews } } } }`;
    for (let round = 0; round < 5; round++)
      expect((await team.admin.data(totals)).report.traffic.totals.pageviews).toBe(60_000);
    expect(ended).toBe(0);

    const finished = async () => {
      const response = await fetch(`${team.origin}/metrics`, {
        headers: { authorization: `Bearer ${team.env.METRICS_TOKEN}` },
      });
      return Number(/^tidemark_report_seconds_count (\d+)/m.exec(await response.text())![1]);
    };
    const before = await finished();
    leaving.abort();
    // The link's next request waits behind the twelve, so it is answered only once they have all ended.
    expect((await team.bearer(token).data(totals)).report.traffic.totals.pageviews).toBe(60_000);
    expect(await finished()).toBe(before + 1);
    expect(team.output).not.toContain('A request failed');
  });

  it('empties a write-ahead log that readers have kept from being reused', async () => {
    const file = join(team.folder, 'tidemark.db');
    const [reader, writer] = [new Sqlite(file), new Sqlite(file)];
    reader.exec('BEGIN; SELECT COUNT(*) FROM sites');
    writer.exec('CREATE TABLE filler (data BLOB); INSERT INTO filler VALUES (randomblob(30000000))');
    expect(statSync(`${file}-wal`).size).toBeGreaterThan(30e6);
    reader.close();
    await eventually(() => expect(statSync(`${file}-wal`).size).toBeLessThan(1e6), 20_000);
    writer.close();
  });
});
