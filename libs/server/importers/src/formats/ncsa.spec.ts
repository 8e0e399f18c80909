import { combinedLine, FIREFOX, read } from '../../test/read';

const common = (line: string) => line.replace(/ "-" ".*/, '');
const VIRTUAL = combinedLine({ who: 'WWW.shop.example:443 203.0.113.7 - -' });

it('turns a combined line into a pageview that holds neither address nor user agent', async () => {
  const file = await read(combinedLine({ target: '/lamps?utm_source=News', referrer: 'https://blog.example/a' }));
  expect(file).toMatchObject({ format: 'combined log', notes: [] });
  expect(file.events).toEqual([
    {
      id: expect.stringMatching(/^[\w-]{22}\.1$/),
      type: 'pageview',
      at: '2026-03-14T09:26:53.000Z',
      visitor: expect.stringMatching(/^[\w-]{22}$/),
      url: 'https://shop.example/lamps?utm_source=News',
      referrer: 'https://blog.example/a',
      country: 'NZ',
      browser: 'Firefox',
      os: 'Linux',
      device: 'desktop',
    },
  ]);
});

it.each([
  ['common log', common(combinedLine()), 'shop.example', undefined],
  ['common log', `${common(combinedLine())} 1500`, 'shop.example', undefined],
  ['virtual-host common log', common(VIRTUAL), 'www.shop.example', undefined],
  ['virtual-host combined log', VIRTUAL, 'www.shop.example', 'Firefox'],
  ['virtual-host combined log', combinedLine({ who: '203.0.113.7 m.shop.example -' }), 'm.shop.example', 'Firefox'],
  ['combined log', `${combinedLine()} "198.51.100.1" rt=0.004`, 'shop.example', 'Firefox'],
  ['combined log', combinedLine({ who: '203.0.113.7 - first last' }), 'shop.example', 'Firefox'],
  ['combined log', combinedLine({ who: '203.0.113.7, 10.0.0.1 - ""' }), 'shop.example', 'Firefox'],
  ['combined log', combinedLine({ time: '2026-03-14T09:26:53+00:00' }), 'shop.example', 'Firefox'],
])('reads a %s: %s', async (format, line, host, browser) => {
  const file = await read(line);
  expect(file).toMatchObject({ format, events: [{ url: `https://${host}/`, country: 'NZ' }] });
  expect(file.events[0].browser).toBe(browser);
  expect(file.notes).toEqual(browser ? [] : [expect.stringContaining('may be from bots')]);
});

it.each([
  [String.raw`/caf\xc3\xa9`, '/caf%C3%A9'],
  [String.raw`/say-\"hi\"`, '/say-"hi"'],
  [String.raw`/say-\x22hi\x22`, '/say-%22hi%22'],
  [String.raw`/a\\x41`, '/a%5Cx41'],
  ['/two words', '/two words'],
])('reads the path %s', async (target, path) => {
  expect((await read(combinedLine({ target }))).events).toMatchObject([{ url: `https://shop.example${path}` }]);
});

it("takes Apache's and nginx's escapes of one user agent for one visitor", async () => {
  const lines = [String.raw`\"a\"`, String.raw`\x22a\x22`, 'a'].map((end) =>
    combinedLine({ agent: `${FIREFOX} ${end}` }),
  );
  const [apache, nginx, other] = (await read(lines.join('\n'))).events;
  expect(apache.visitor).toBe(nginx.visitor);
  expect(apache.visitor).not.toBe(other.visitor);
});

it.each([
  [combinedLine().slice(0, -1), 'closing quote'],
  [common(combinedLine()), 'user agent are missing'],
  [combinedLine().slice(0, 50), 'not a line of a combined log'],
  [`Mar 14 10:26:53 web nginx: ${combinedLine()}`, 'not a line of a combined log'],
  [combinedLine({ time: '31/Apr/2026:10:26:53 +0100' }), 'not a time that exists'],
])('reports %s', async (line, cause) => {
  const { events, skips } = await read([combinedLine(), line, combinedLine()].join('\n'));
  expect(events).toHaveLength(2);
  expect(skips).toEqual([{ line: 2, skipped: 'unreadable', cause: expect.stringContaining(cause) }]);
});

it('follows a server that changes from the common format to the combined', async () => {
  const lines = [common(combinedLine()), common(combinedLine()), combinedLine(), combinedLine({ agent: 'curl/8.5' })];
  const { events, skips } = await read(lines.join('\n'));
  expect(events.map((event) => event.browser)).toEqual([undefined, undefined, 'Firefox']);
  expect(skips).toEqual([{ line: 4, skipped: 'bot' }]);
});
