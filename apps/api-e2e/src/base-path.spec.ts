import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { eventually, Install, Team } from '@tidemark/testing';

const MAP = JSON.stringify({ version: 3, sources: ['app.ts'], names: [], mappings: 'AAAA' });

describe('a PUBLIC_URL with a path', () => {
  let team: Team;
  beforeAll(async () => {
    team = await Team.create({ PUBLIC_URL: 'https://example.com/tools/stats/', LOG_LEVEL: 'debug' });
  });
  afterAll(() => team.dispose());

  it.each(['/tools/stats', '/tools/stats?site=a', '/tools/stats/index.html', '/', '/index.html', '/admin/sites'])(
    'is the base of the page at %s',
    async (path) => {
      const response = await fetch(team.origin + path);
      expect(await response.text()).toContain('<base href="/tools/stats/"');
      expect(response.headers.get('cache-control')).toBe('no-cache');
    },
  );

  it('is removed only as whole segments, and only once', async () => {
    const paths = ['/tools/stats/', '/', '/tools/stats', '/tools/stats/tools/stats/'];
    const responses = await Promise.all(paths.map((path) => fetch(`${team.origin}${path}livez`)));
    const types = responses.map(({ headers }) => /json|html/.exec(headers.get('content-type')!)![0]);
    expect(types).toEqual(['json', 'json', 'html', 'html']);
  });

  it("leaves HSTS to the host's owner", async () => {
    expect((await fetch(`${team.origin}/tools/stats/`)).headers.has('strict-transport-security')).toBe(false);
  });

  it("keeps a share link's token out of the log", async () => {
    const { token } = await team.share('a.example');
    await fetch(`${team.origin}/tools/stats/share/${token}/overview`);
    await eventually(() => expect(team.output).toContain('/share/…/overview'));
    expect(team.output).not.toContain(token);
  });

  it('takes changes from its own origin alone, when the proxy does not pass the Host header on', async () => {
    const statusFrom = async (origin: string) => {
      const url = `${team.origin}/tools/stats/sourcemaps?site=a.example&release=1&script=app.js`;
      return (await fetch(url, { method: 'PUT', headers: { origin, cookie: team.admin.cookie }, body: MAP })).status;
    };
    expect([await statusFrom('https://example.com'), await statusFrom('https://example.org')]).toEqual([204, 403]);
  });

  it('is in the snippet that `site add` prints', async () => {
    expect(await team.run(['site', 'add', 'c.example'])).toContain('src="https://example.com/tools/stats/tracker.js"');
  });

  it("keeps the API token from the program at the host's root while Tidemark is away", async () => {
    const pathsWithToken: string[] = [];
    const host = createServer(({ url, headers }, response) => {
      if (headers.authorization) pathsWithToken.push(url!.split('?')[0]);
      response.writeHead(url!.startsWith('/stats/') ? 502 : 401).end('{"error":"No"}');
    });
    await once(host.listen(0, '127.0.0.1'), 'listening');
    team.save('app.js.map', MAP);
    const url = `http://127.0.0.1:${(host.address() as AddressInfo).port}/stats`;
    const flags = ['--site', 'a.example', '--release', '1', '--url', url];
    await team.attempt(['sourcemaps', 'upload', '.', ...flags], '', { TIDEMARK_TOKEN: 'secret' });
    host.close();
    expect(pathsWithToken).toEqual(['/stats/sourcemaps']);
  });

  it.each([
    ['https://example.com/stats?a=1', 'query'],
    ['https://example.com/stats#a', 'fragment'],
    ['https://me:secret@example.com/stats', 'user'],
    ['https://example.com/my stats', 'letters, digits'],
    ['https://example.com/a;b', 'letters, digits'],
    ['https://example.com//stats', 'letters, digits'],
    ['https://example.com/api', 'uses /api itself'],
    ['https://example.com/Metrics/web', 'uses /Metrics itself'],
  ])('cannot be %s', async (url, cause) => {
    const install = new Install({ PUBLIC_URL: url, PORT: '0' });
    const { code, stderr } = await install.attempt(['serve']).finally(() => install.dispose());
    expect([code, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^tidemark: .*PUBLIC_URL.*${cause}.*\\n$`))]);
  });
});

describe('a server at the root', () => {
  it('takes source maps at a --url with any path, as it did when the path was ignored', async () => {
    const team = await Team.create();
    try {
      team.env.TIDEMARK_TOKEN = await team.tokenOf(team.admin, false);
      team.save('app.js.map', MAP);
      for (const [release, path] of ['/', '/graphql', '/sourcemaps', '/overview?site=a.example'].entries()) {
        const flags = ['--site', 'a.example', '--release', `v${release}`, '--url', team.origin + path];
        await team.run(['sourcemaps', 'upload', '.', ...flags]);
      }
      expect(JSON.parse(await team.run(['sourcemaps', 'list', '--site', 'a.example', '--json']))).toHaveLength(4);
    } finally {
      await team.dispose();
    }
  });
});
