import { LOG_SAMPLES } from '../../test/log-samples';
import { combinedLine, FIREFOX, read, toLines } from '../../test/read';

const firstEntry = (format: string) => JSON.parse(LOG_SAMPLES[format]![0]!);

it.each(Object.entries(LOG_SAMPLES))('reads the same visit from a %s', async (format, lines) => {
  const [{ visitor }] = (await read(combinedLine())).events;
  const file = await read(['a stray line', ...lines].join('\n'));
  expect(file.format).toBe(format);
  expect(file.events).toMatchObject([{ at: '2026-03-14T09:26:53.000Z', visitor, country: 'NZ', browser: 'Firefox' }]);
  expect(new URL(file.events[0].url).href).toBe('https://shop.example/caf%C3%A9?utm_source=a%20b');
  expect(file.events[0].referrer).toBe(format.startsWith('AWS') ? undefined : 'https://blog.example/post');
  expect(file.skips.map((skip) => skip.skipped)).toEqual(['unreadable', 'not a page', 'other site', 'bot']);
});

it("counts a request once though Caddy's proxy logs it too", async () => {
  const entry = firstEntry('Caddy JSON log');
  const others = [
    { ...entry, logger: 'http.handlers.reverse_proxy' },
    { level: 'info', ts: entry.ts, msg: 'serving' },
  ];
  const { events, skips } = await read(toLines([...others, entry]));
  expect(events).toHaveLength(1);
  expect(skips.map((skip) => skip.skipped)).toEqual(['not a request', 'not a request']);
});

it('keeps the pageviews of a Traefik that logs no headers, and warns of bots', async () => {
  const { events, notes } = await read(
    toLines([{ ...firstEntry('Traefik JSON log'), 'request_User-Agent': undefined }]),
  );
  expect(events).toHaveLength(1);
  expect(notes).toEqual([expect.stringContaining('may be from bots')]);
});

it("reads other names for nginx's fields, and names one that is missing", async () => {
  const entry = { msec: '1773480413.250', ip: '203.0.113.7', path: '/a', args: 'b=1', status: 200, ua: FIREFOX };
  const { events, skips, notes } = await read(toLines([entry, { ...entry, status: undefined }]));
  expect(events).toMatchObject([{ at: '2026-03-14T09:26:53.250Z', url: 'https://shop.example/a?b=1', country: 'NZ' }]);
  expect(skips).toMatchObject([{ line: 2, cause: expect.stringContaining('no field named status') }]);
  expect(notes).toEqual([expect.stringContaining('read as GET')]);
});

it('follows the columns of a W3C log as they change, and says which zone each time was read in', async () => {
  const { events, skips, notes } = await read(
    [
      '#Fields: date time c-ip cs-method cs-uri-stem sc-status cs(User-Agent)',
      `2026-03-14 09:26:53 203.0.113.7 GET /c# 200 "${FIREFOX}"`,
      '2026-03-14 09:26:53 203.0.113.7 GET /short',
      '#Fields: sc-status cs-uri cs-method cs(User-Agent) c-ip date-local time-local',
      `200 "www.shop.example/b?c=""d""" GET "${FIREFOX}" 203.0.113.7 2026-03-14 10:26:53`,
    ].join('\r\n'),
  );
  expect(events).toMatchObject([
    { at: '2026-03-14T09:26:53.000Z', url: 'https://shop.example/c%23' },
    { at: '2026-03-14T09:26:53.000Z', url: 'https://www.shop.example/b?c="d"' },
  ]);
  expect(skips).toEqual([{ line: 3, skipped: 'unreadable', cause: 'the line has 5 values, but #Fields names 7' }]);
  expect(notes).toEqual([expect.stringContaining('in UTC'), expect.stringContaining('in Europe/Paris')]);
});

it("reads a Classic Load Balancer's requests, from IPv6 too, and skips its TCP connections", async () => {
  const start = '2026-03-14T09:26:53.000421Z shop 2001:db8::7:50211 10.0.0.9:80 0.0001 0.002 0.0001';
  const { events, skips } = await read(
    `${start} 200 200 0 512 "GET http://shop.example:80/ HTTP/1.1" "${FIREFOX}" - -\n${start} - - 9 9 "- - - " "-" - -`,
  );
  expect(events).toMatchObject([{ url: 'https://shop.example/', country: 'JP' }]);
  expect(skips).toEqual([{ line: 2, skipped: 'not a request' }]);
});
