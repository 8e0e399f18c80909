import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { type ApiClient, eventually, Install } from '@tidemark/testing';

const SITE = 'shop.example';
const FIREFOX = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';

// The tests share one site, and each has a day of March to itself.
const dateOf = (day: number) => `2026-03-${day}`;
const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const joined = (lines: string[]) => lines.map((line) => `${line}\n`).join('');

const eventLine = (day: number, index: number, fields = {}) =>
  JSON.stringify({
    ...{ id: `${day}-${index}`, type: 'pageview', at: `${dateOf(day)}T10:00:00Z` },
    ...{ visitor: `v${index % 10}`, url: `https://${SITE}/`, ...fields },
  });

const logLine = (day: number, path: string, address = '203.0.113.7', agent = FIREFOX) =>
  `${address} - - [${day}/Mar/2026:10:00:00 +0100] "GET ${path} HTTP/1.1" 200 512 "-" "${agent}"`;

const install = new Install();
let client: ApiClient;

const runImport = (args: string[], input?: string | Buffer) =>
  install.attempt(['import', ...args, '--site', SITE], input);

async function totalsOn(day: number) {
  const days = `start: "${dateOf(day)}", end: "${dateOf(day)}"`;
  const { report } = await client.data(
    `{ report(site: "${SITE}", ${days}) { traffic { totals { pageviews visitors } } } }`,
  );
  return report.traffic.totals;
}

beforeAll(async () => {
  const exclusions = ['--exclude-address', '198.51.100.0/24', '--exclude-path', '/admin/*'];
  await install.run(['site', 'add', SITE, '--timezone', 'Europe/Paris', ...exclusions]);
  await Promise.all([install.addUser('admin@example.com', 'admin'), install.start()]);
  client = await install.signIn('admin@example.com');
});

afterAll(() => install.dispose());

it('names each bad line with its file, number and cause, and stores the rest', async () => {
  const lines = [eventLine(10, 1), '{"id":', '', eventLine(10, 2, { url: '/' }), 'x'.repeat(1_100_000)];
  install.save('events.ndjson', joined([...lines, eventLine(10, 3), eventLine(10, 1)]));
  install.save('noisy.ndjson', joined(range(130).map((index) => eventLine(10, index, { type: 'click' }))));
  const { code, stdout, stderr } = await runImport(['events.ndjson', 'noisy.ndjson']);

  const badLines = stderr.trimEnd().split('\n');
  expect(badLines.slice(0, 3)).toEqual([
    expect.stringMatching(/^events\.ndjson:2: not valid JSON/),
    'events.ndjson:4: url must be an http or https URL',
    'events.ndjson:5: the line is longer than 1 MB',
  ]);
  expect(badLines.slice(103)).toEqual(['noisy.ndjson: 30 more bad lines; --all-errors lists them.']);
  expect(stdout).toContain('events.ndjson (NDJSON): 2 stored, 1 repeated, 3 skipped\n  2 unreadable\n  1 invalid\n');
  expect(code).toBe(0);
  expect(await totalsOn(10)).toEqual({ pageviews: 2, visitors: 2 });
});

it('fails on a file in no known format, names the known ones, and goes on to gzip on standard input', async () => {
  install.save('notes.txt', 'Dear diary\n');
  const { code, stdout, stderr } = await runImport(['notes.txt', '-'], gzipSync(joined([logLine(11, '/')])));
  expect(stderr).toMatch(/^tidemark: notes\.txt: .*no known format.*NDJSON, combined log.*--log-format\.\n$/);
  expect(stdout).toBe('standard input (combined log): 1 stored, 0 repeated, 0 skipped\n');
  expect(code).toBe(1);
  expect(await totalsOn(11)).toEqual({ pageviews: 1, visitors: 1 });
});

it('stores nothing when one of the files is missing', async () => {
  install.save('first.log', joined([logLine(12, '/')]));
  const outcome = await runImport(['first.log', 'second.log']);
  expect(outcome).toEqual({ code: 1, stdout: '', stderr: 'tidemark: There is no file second.log.\n' });
  expect((await totalsOn(12)).pageviews).toBe(0);
});

it('keeps what comes before the cut in a gzip file, and a whole copy adds the rest', async () => {
  const whole = gzipSync(joined(range(1000).map((index) => eventLine(13, index))));
  install.save('cut.gz', whole.subarray(0, whole.length >> 1));
  const { code, stdout, stderr } = await runImport(['cut.gz']);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^tidemark: cut\.gz: The gzip file is cut short\..*\n$/)]);
  const { pageviews: kept } = await totalsOn(13);
  expect(kept).toBeGreaterThan(100);
  expect(stdout).toContain(`: ${kept} stored`);

  expect((await runImport(['-'], whole)).stdout).toContain(`: ${1000 - kept} stored, ${kept} repeated`);
  expect(await totalsOn(13)).toEqual({ pageviews: 1000, visitors: 10 });
});

it('finishes an import that was killed when it is run again', async () => {
  // Long lines bring on a commit while the input is still open. Each comes three times.
  const padding = ` "${'x'.repeat(9000)}"`;
  const lines = range(2700).map((index) => logLine(14, `/${index % 900}`, `203.0.113.${index % 100}`) + padding);
  const killed = install.spawn(['import', '-', '--site', SITE]);
  killed.stdin.on('error', () => undefined).write(joined(lines.slice(0, -1)));
  try {
    await eventually(async () => expect((await totalsOn(14)).pageviews).toBeGreaterThan(0));
  } finally {
    killed.kill('SIGKILL');
    await once(killed, 'close');
  }
  expect((await runImport(['-'], joined(lines))).stdout).toMatch(
    /: [1-9][\d,]* stored, [1-9][\d,]* repeated, 0 skipped/,
  );
  expect(await totalsOn(14)).toEqual({ pageviews: 2700, visitors: 100 });
});

it('counts each request of rotated and overlapping logs once, as a dry run foretells', async () => {
  const [twice, early, late, last] = ['/twice', '/early', '/late', '/last'].map((path) => logLine(15, path));
  const unwanted = [logLine(15, '/a.css'), logLine(15, '/', '203.0.113.7', 'curl/8.5'), logLine(15, '/admin/users')];
  install.save('access.log', joined([late!, last!, ...unwanted, logLine(15, '/', '198.51.100.9')]));
  install.save('access.log.1', joined([early!, twice!, twice!, late!]).replaceAll('\n', '\r\n'));
  install.save('access.log.2.gz', gzipSync(joined([early!, twice!])));
  await runImport(['access.log.2.gz']);

  const files = ['access.log', 'access.log.2.gz', 'access.log.1'];
  const dryRun = await runImport([...files, '--dry-run']);
  expect((await totalsOn(15)).pageviews).toBe(2);
  const { stdout } = await runImport(files);
  expect(stdout.trimEnd().split('\n')).toEqual([
    'access.log (combined log): 2 stored, 0 repeated, 4 skipped',
    ...['  2 excluded', '  1 not a page', '  1 bot'],
    'access.log.2.gz (combined log): 0 stored, 2 repeated, 0 skipped',
    'access.log.1 (combined log): 1 stored, 3 repeated, 0 skipped',
  ]);
  expect(dryRun.stdout).toBe(`${stdout.replaceAll('stored', 'to store')}This was a dry run: nothing was stored.\n`);
  expect(await totalsOn(15)).toEqual({ pageviews: 5, visitors: 1 });
});

it('fails on an ambiguous date with the flag that settles it, and names the zone that it then takes', async () => {
  install.save('sheet.csv', `ID;Type;At;Visitor;URL\ns1;pageview;16/03/26 23:30;v;https://${SITE}/\n`);
  const { code, stderr } = await runImport(['sheet.csv']);
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^tidemark: sheet\.csv: .*line 2: "16\/03\/26 23:30".*--date-order.*\n$/),
  ]);

  const { stdout } = await runImport(['sheet.csv', '--date-order', 'dmy']);
  expect(stdout).toContain("Times without a zone were read in Europe/Paris, the site's zone (1 line).");
  expect(await totalsOn(16)).toEqual({ pageviews: 1, visitors: 1 });
});

it('reads a log by its format string, in the zone that it is told', async () => {
  const flags = ['--log-format', '%a [%{%F %T}t] "%r" %>s', '--file-timezone', 'America/New_York'];
  const { stdout } = await runImport(['-', ...flags], '203.0.113.7 [2026-03-17 20:00:00] "GET / HTTP/1.1" 200\n');
  expect(stdout).toContain('read in America/New_York, as asked');
  expect(await totalsOn(18)).toEqual({ pageviews: 1, visitors: 1 });
});
