import { combinedLine, FIREFOX, read } from '../../test/read';

const outcomeOf = async (fields: Record<string, string | number>) =>
  (await read(combinedLine(fields))).skips[0]?.skipped ?? 'pageview';
const eventsOf = async (lines: string[], context = {}) => (await read(lines.join('\n'), context)).events;

it.each<[string, Record<string, string | number>[]]>([
  [
    'pageview',
    [
      ...['/', '/v1.2/', '/v1.2/docs', '/a.HTML', '/a.php?f=b.png', '/a#b.c', '//a'].map((target) => ({ target })),
      { target: 'http://shop.example:80' },
      { status: 206 },
      { status: 304 },
      { request: 'GET /' },
    ],
  ],
  [
    'not a page',
    [
      ...['/a.css', '/a.png?f=b.html', '/.env', '/a.', '*'].map((target) => ({ target })),
      ...[101, 301, 404, 500].map((status) => ({ status })),
      ...['POST / HTTP/1.1', 'HEAD / HTTP/1.1', '-', '', String.raw`\x16\x03\x01`].map((request) => ({ request })),
    ],
  ],
  ['bot', [{ agent: '-' }, { agent: '' }, { agent: 'Mozilla/5.0 (compatible; Googlebot/2.1)' }]],
  ['other site', [{ who: 'blog.example 203.0.113.7 - -' }, { target: 'http://shop.example.evil.example/' }]],
])('knows what is: %s', async (outcome, cases) => {
  for (const fields of cases) expect([fields, await outcomeOf(fields)]).toEqual([fields, outcome]);
});

it('counts identical lines each, and gives the nth copy one id in every file', async () => {
  const [line, other] = [combinedLine(), combinedLine({ target: '/other' })];
  const idsOf = async (lines: string[]) => (await eventsOf(lines)).map((event) => event.id);
  const [first, second] = await idsOf([line, line]);
  const longer = await idsOf([other, `${line}\r`, other, line, line]);
  expect(new Set(longer).size).toBe(5);
  expect([longer[1], longer[3]]).toEqual([first, second]);
});

it("tells visitors apart by the site's day, address and user agent alone", async () => {
  const changes: Record<string, string>[] = [
    {},
    { target: '/other', time: '14/Mar/2026:23:00:00 +0000', who: '::ffff:203.0.113.7 - user' },
    { time: '15/Mar/2026:00:00:00 +0000' },
    { who: '203.0.113.8 - -' },
    { agent: FIREFOX.replaceAll('140', '141') },
  ];
  const visitors = (await eventsOf(changes.map(combinedLine))).map((event) => event.visitor);
  expect(visitors[1]).toBe(visitors[0]);
  expect(new Set(visitors).size).toBe(4);
});

it.each([{ secret: 'another secret' }, { domain: 'blog.example' }])('hashes differently with %j', async (context) => {
  const [[ours], [theirs]] = [await eventsOf([combinedLine()]), await eventsOf([combinedLine()], context)];
  expect(theirs.id).not.toBe(ours.id);
  expect(theirs.visitor).not.toBe(ours.visitor);
});

it('keeps a pageview whose referrer is no URL or whose client is a name', async () => {
  const { events, notes } = await read(combinedLine({ referrer: 'bookmarks', who: 'dsl-7.isp.example - -' }));
  expect(events).toMatchObject([{ referrer: undefined, country: undefined }]);
  expect(notes).toEqual([expect.stringContaining('without an IP address')]);
});

it('keeps its hashes, since new ones would make every log that was imported count again', async () => {
  const [{ id, visitor }] = await eventsOf([combinedLine()]);
  expect([id, visitor]).toMatchInlineSnapshot(`
   [
     "9tU4Jvyr5IDYDB8yi1_MrN.1",
     "bbsvr2-yy1aYAUuuROnn-v",
   ]
  `);
});
