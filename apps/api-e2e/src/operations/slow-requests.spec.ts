import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, Team } from '@tidemark/testing';

const IMPORT = '/api/import?site=a.example';
const SOURCE_MAP = '/sourcemaps?site=a.example&release=1&script=/app.js';

const line = (id: number) =>
  `${JSON.stringify({ id: `${id}`, type: 'pageview', at: '2026-01-01T12:00:00Z', visitor: 'v', url: 'https://a.example/' })}\n`;

describe('slow requests', () => {
  let team: Team;
  beforeAll(async () => (team = await Team.create({ REQUEST_TIMEOUT_SECONDS: '2' })));
  afterAll(() => team.dispose());

  /** Sends a piece every 200 ms. */
  function trickle(path: string, pieces: string[], { ends = true, cookie = team.admin.cookie } = {}) {
    const method = path === SOURCE_MAP ? 'PUT' : 'POST';
    const sending = request(team.origin + path, { method, headers: { cookie, 'content-type': 'application/json' } });
    sending.on('error', () => undefined);
    const sent = (async () => {
      for (const piece of pieces) {
        if (sending.destroyed) return false;
        sending.write(piece);
        await sleep(200);
      }
      if (ends) sending.end();
      return true;
    })();
    const answer = once(sending, 'response', { signal: AbortSignal.timeout(15_000) }).then(async ([response]) => ({
      status: response.statusCode,
      ...JSON.parse((await text(response)) || '{}'),
    }));
    return { answer, sent };
  }
  const spaces = (count: number) => Array.from({ length: count }, () => ' ');

  it('lets uploads take longer than the limit while they keep arriving', async () => {
    const lines = Array.from({ length: 20 }, (_, id) => line(id));
    const map = JSON.stringify({ version: 3, sources: ['a.ts'], names: [], mappings: 'AAAA' });
    const uploads = [trickle(IMPORT, lines), trickle(SOURCE_MAP, [map, ...spaces(20)])];
    expect(await Promise.all(uploads.map(({ answer }) => answer))).toMatchObject([{ status: 202 }, { status: 204 }]);
    await eventually(async () =>
      expect(await team.admin.data('{ imports(site: "a.example") { state stored } }')).toEqual({
        imports: [{ state: 'DONE', stored: 20 }],
      }),
    );
  });

  it('ends uploads that fall silent, says why, and has room for the next', async () => {
    const stalled = [IMPORT, IMPORT, SOURCE_MAP].map((path) => trickle(path, [line(100)], { ends: false }));
    for (const { answer } of stalled) {
      expect(await answer).toEqual({
        status: 408,
        error: expect.stringMatching(/^No part of the upload .* 2 seconds/),
      });
    }
    await eventually(async () => expect(await trickle(IMPORT, [line(101)]).answer).toMatchObject({ status: 202 }));
  });

  it('ends any other request that takes longer, even if it keeps arriving', async () => {
    const slow = ['/collect', '/graphql'].map((path) => trickle(path, ['{', ...spaces(50)]));
    const refused = trickle(IMPORT, spaces(50), { cookie: '' });
    expect(await refused.answer).toMatchObject({ status: 401 });
    for (const { answer } of slow) {
      expect(await answer).toEqual({ status: 408, error: 'The request did not arrive within 2 seconds.' });
    }
    expect(await refused.sent).toBe(false);
    expect((await fetch(`${team.origin}/livez`)).status).toBe(200);
    expect(team.output).not.toMatch(/Error|"error"/);
  });
});
