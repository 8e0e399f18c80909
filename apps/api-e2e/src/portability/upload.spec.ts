import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { type ApiClient, describeOnEachDatabase, eventually, Install } from '@tidemark/testing';
import { awkwardEvents } from './awkward-events';
import { linesOf, pageview, reportOf } from './reports';
import { sqlOn } from './sql';

const RANGE = { start: '2026-03-01', end: '2026-04-30' };
const FIRST = awkwardEvents(5, 200, '2026-03-27T10:00:00Z');
// The same visitors and days as the first file, and one visitor with more events than one step of an undo removes.
const SECOND = [
  ...awkwardEvents(6, 200, '2026-03-29T10:00:00Z'),
  ...Array.from({ length: 2100 }, (_, index) =>
    pageview(`many-${index}`, Date.parse('2026-03-30T09:00Z') + index, '7'),
  ),
];

const IMPORTS = `{ imports(site: "example.com") {
  id fileName uploadedBy state format shareRead stored repeated removed failure skipped { reason count } faults { line }
} }`;
const UNDO = 'mutation ($id: ID!) { undoImport(site: "example.com", id: $id) { state } }';

const ndjson = (events: object[]) => events.map((event) => `${JSON.stringify(event)}\n`).join('');

describeOnEachDatabase('uploads and downloads', (newDatabase) => {
  const install = new Install({ UPLOAD_LIMIT_MB: '2' });
  let admin: ApiClient;
  let analyst: ApiClient;

  async function upload(client: ApiClient, body: any, query = '', headers = {}) {
    const response = await fetch(`${install.origin}/api/import?site=example.com&${query}`, {
      method: 'POST',
      headers: { cookie: client.cookie, ...headers },
      body,
      duplex: 'half',
    } as RequestInit);
    return { status: response.status, ...((await response.json()) as any) };
  }
  const download = (cookie: string, query: string) =>
    fetch(`${install.origin}/api/export?${query}`, { headers: { cookie } });
  const imports = async () => (await admin.data(IMPORTS)).imports;
  const latestWhen = (expected: object) =>
    eventually(async () => {
      const [latest] = await imports();
      expect(latest).toMatchObject(expected);
      return latest;
    });
  const exported = async () => (await download(analyst.cookie, 'site=example.com')).text();

  beforeAll(async () => {
    install.env.DATABASE_URL = await newDatabase();
    await install.run(['site', 'add', 'example.com']);
    await Promise.all([
      install.addUser('admin@example.com', 'admin'),
      install.addUser('analyst@example.com', 'analyst', '--site', 'example.com'),
      install.addUser('viewer@example.com', 'viewer', '--site', 'example.com'),
      install.importEvents('example.com', FIRST),
      install.start(),
    ]);
    [admin, analyst] = [await install.signIn('admin@example.com'), await install.signIn('analyst@example.com')];
    await admin.data('mutation { addSite(domain: "other.example") { id } }');
  }, 120_000);
  afterAll(() => install.dispose());

  it('imports an upload, and undoes only what it was first to store', async () => {
    const before = { report: await reportOf(admin, RANGE), events: await exported() };
    const file = gzipSync(`${ndjson([...FIRST.slice(0, 50), ...SECOND])}{"id": broken\n`);
    const { status, id } = await upload(admin, file, 'name=second.ndjson.gz');
    expect(status).toBe(202);
    await latestWhen({ id, state: 'DONE' });
    expect(await imports()).toMatchObject([
      {
        ...{ fileName: 'second.ndjson.gz', uploadedBy: 'admin@example.com', format: 'NDJSON', shareRead: 1 },
        ...{ stored: 2300, repeated: 50, skipped: [{ reason: 'unreadable', count: 1 }], faults: [{ line: 2351 }] },
      },
      { fileName: 'standard input', uploadedBy: null, state: 'DONE', stored: 200 },
    ]);
    const pageviews = [...FIRST, ...SECOND].filter(({ type }) => type === 'pageview').length;
    expect((await reportOf(admin, RANGE)).traffic.totals.pageviews).toBe(pageviews);

    await admin.data(UNDO, { id });
    await latestWhen({ state: 'UNDONE', removed: 2300 });
    expect({ report: await reportOf(admin, RANGE), events: await exported() }).toEqual(before);

    await upload(admin, ndjson(SECOND.slice(0, 10)));
    await latestWhen({ state: 'DONE', stored: 10 });
  });

  it('refuses a file over the limit, however it is packed or sent, and stores none of it', async () => {
    const before = [await imports(), await exported()];
    const large = Buffer.from(ndjson([pageview('large', '2026-03-02T10:00Z')]).repeat(25_000));
    expect(gzipSync(large).length).toBeLessThan(100_000);
    for (const body of [large, gzipSync(large), new Blob([large]).stream()]) {
      expect(await upload(admin, body)).toEqual({ status: 413, error: expect.stringContaining('2 MB') });
    }
    expect([await imports(), await exported()]).toEqual(before);
  });

  it('says what is wrong with a file', async () => {
    const cut = gzipSync(ndjson(FIRST)).subarray(0, -100);
    expect(await upload(admin, cut)).toEqual({ status: 400, error: expect.stringContaining('cut short') });
    expect(await upload(admin, '')).toEqual({ status: 400, error: 'The file is empty.' });
    expect(await upload(admin, 'a', 'fileTimezone=Mars')).toMatchObject({ status: 400 });
    await upload(admin, 'Dear diary,\n', 'name=diary.txt');
    await latestWhen({ fileName: 'diary.txt', state: 'FAILED', stored: 0, failure: expect.stringContaining('format') });
  });

  it('fails on an ambiguous date until it is told how to read it', async () => {
    const csv = 'id,type,at,visitor,url\nd1,pageview,03/04/2026 10:00,v,https://example.com/\n';
    await upload(admin, csv);
    await latestWhen({ state: 'FAILED', stored: 0, failure: expect.stringContaining('two ways') });
    await upload(admin, csv, 'dateOrder=dmy');
    await latestWhen({ state: 'DONE', stored: 1 });
  });

  it('does not undo an import that is under way, but one whose process has died', async () => {
    const importing = install.spawn(['import', '-', '--site', 'example.com']);
    const { id } = await latestWhen({ fileName: 'standard input', state: 'RUNNING' });
    expect((await admin.ask(UNDO, { id })).errors![0].message).toContain('still running');

    importing.kill('SIGKILL');
    await once(importing, 'exit');
    await sqlOn(install, 'UPDATE imports SET alive_at = alive_at - 61000');
    await latestWhen({ state: 'FAILED', failure: expect.stringContaining('interrupted') });
    await admin.data(UNDO, { id });
    await latestWhen({ state: 'UNDONE' });
  });

  it('takes uploads from admins alone, and from no other site', async () => {
    expect((await upload(analyst, 'a')).status).toBe(403);
    expect((await upload({ cookie: '' } as ApiClient, 'a')).status).toBe(401);
    expect((await upload(admin, 'a', '', { origin: 'https://elsewhere.example' })).status).toBe(403);
  });

  it('lets an analyst download what the command exports, of granted sites only', async () => {
    const response = await download(analyst.cookie, 'site=example.com&format=csv&start=2026-03-28');
    expect(response.headers.get('content-disposition')).toBe('attachment; filename=example.com-from-2026-03-28.csv');
    const csv = await install.run(['export', '--site', 'example.com', '--format', 'csv', '--start', '2026-03-28']);
    expect(linesOf(csv).length).toBeGreaterThan(100);
    expect(await response.text()).toBe(csv);

    const viewer = await install.signIn('viewer@example.com');
    const statusOf = async (cookie: string, query: string) => (await download(cookie, query)).status;
    expect(await statusOf(analyst.cookie, 'site=other.example')).toBe(403);
    expect(await statusOf(viewer.cookie, 'site=example.com')).toBe(403);
    expect(await statusOf('', 'site=example.com')).toBe(401);
    expect(await statusOf(analyst.cookie, 'site=example.com&end=soon')).toBe(400);
  });
});
