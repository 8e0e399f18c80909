import { checkReadOptions } from '..';
import { combinedLine, FIREFOX, read } from '../../test/read';

const TARGET = '/caf%C3%A9?utm_source=a';
const REFERRER = 'https://blog.example/post';
const COMBINED = combinedLine({ target: TARGET, referrer: REFERRER });
const CLIENT = `"${REFERRER}" "${FIREFOX}"`;
const NGINX_CLIENT = '"$http_referer" "$http_user_agent"';
const APACHE_CLIENT = '"%{Referer}i" "%{User-agent}i"';

it.each([
  [`$remote_addr - $remote_user [$time_local] "$request" $status $body_bytes_sent ${NGINX_CLIENT}`, COMBINED],
  [
    `log_format main '$remote_addr - $remote_user [$time_local] '\n  '"$request" $status $bytes_sent ${NGINX_CLIENT}';`,
    COMBINED,
  ],
  [
    `$msec|$host|$remote_addr|$request_method|$uri$is_args$args|$status|$upstream_addr|${NGINX_CLIENT}`,
    `1773480413.000|shop.example|203.0.113.7|GET|${TARGET}|200|10.0.0.1:80, 10.0.0.2:80|${CLIENT}`,
  ],
  [
    `$time_iso8601 $http_x_forwarded_for $status $request_method $request_uri ${NGINX_CLIENT}`,
    `2026-03-14T10:26:53+01:00 203.0.113.7, 10.0.0.2 200 GET ${TARGET} ${CLIENT}`,
  ],
  [`%h %l %u %t "%r" %>s %b ${APACHE_CLIENT}`, COMBINED],
  [String.raw`LogFormat "%h %l %u %t \"%r\" %>s %O \"%{Referer}i\" \"%{User-Agent}i\"" combined`, COMBINED],
  [
    `%v:%p %a [%{%F %T}t.%{msec_frac}t %{%z}t] (%D us) %m %U%q %s %>s ${APACHE_CLIENT}`,
    `shop.example:443 203.0.113.7 [2026-03-14 10:26:53.000 +0100] (512 us) GET ${TARGET} 302 200 ${CLIENT}`,
  ],
  [`%{sec}t\\t%h\\t%r\\t%s\\t${APACHE_CLIENT}`, `1773480413\t203.0.113.7\tGET ${TARGET} HTTP/1.1\t200\t${CLIENT}`],
])('reads the same pageview with %s', async (logFormat, line) => {
  const [expected] = (await read(COMBINED)).events;
  expect(expected).toMatchObject({ at: '2026-03-14T09:26:53.000Z', country: 'NZ', browser: 'Firefox' });
  expect((await read(line, { logFormat })).events).toEqual([{ ...expected, id: expect.any(String) }]);
});

describe('with a format of its own', () => {
  const logFormat = '$remote_addr $host [$time_local] "$request" "$http_user_agent" $status';
  const line = (host: string, agent = FIREFOX) =>
    `203.0.113.7 ${host} [14/Mar/2026:10:26:53] "GET / HTTP/1.1" "${agent}" 200`;

  it('follows the rules of every log, and says where a line stops fitting', async () => {
    const lines = [
      line('shop.example', `${FIREFOX} \\" 404`),
      line('blog.example'),
      line('shop.example', 'curl/8'),
      line('a').slice(0, 14),
    ];
    const { events, skips, notes } = await read(lines.join('\n'), { logFormat });
    expect(events).toMatchObject([{ at: '2026-03-14T09:26:53.000Z' }]);
    expect(skips).toEqual([
      { line: 2, skipped: 'other site' },
      { line: 3, skipped: 'bot' },
      { line: 4, skipped: 'unreadable', cause: expect.stringContaining('expected $host at column 13') },
    ]);
    expect(notes).toContainEqual(expect.stringContaining("Europe/Paris, the site's zone"));
  });

  it('refuses a file that fits nowhere', async () => {
    await expect(read(COMBINED, { logFormat })).rejects.toThrow(/does not fit the log format. On line 1: expected/);
  });
});

it.each([
  [{ logFormat: ' - [] "" ' }, 'put it in single quotes'],
  [{ logFormat: '%h %t "%r"' }, 'has no status'],
  [{ logFormat: '$time_local $status $remote_user$request_uri' }, 'nothing between "$remote_user" and "$request_uri"'],
  [{ logFormat: '%{%j}t %r %s' }, '"%j", which cannot be read'],
  [{ encoding: 'klingon' }, 'not a known encoding'],
  [{ fileTimezone: 'Paris' }, 'not a time zone'],
])('refuses the options %j', (options, message) => {
  expect(() => checkReadOptions(options)).toThrow(message);
});
