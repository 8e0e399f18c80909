import { combinedLine, FIREFOX } from './read';

const TARGET = '/caf%C3%A9?utm_source=a%20b';
const REFERRER = 'https://blog.example/post';

const json = (...entries: object[]) => entries.map((entry) => JSON.stringify(entry));

const caddyEntry = (uri: string, host: string, headers: object) => ({
  level: 'info',
  ts: 1773480413.0001,
  logger: 'http.log.access.log0',
  request: { remote_ip: '10.0.0.2', client_ip: '203.0.113.7', method: 'GET', host, uri, headers },
  status: 200,
});

const traefikEntry = (RequestPath: string, RequestHost: string, headers: object) => ({
  ClientHost: '203.0.113.7,10.0.0.2',
  DownstreamStatus: 200,
  RequestHost,
  RequestMethod: 'GET',
  RequestPath,
  StartUTC: '2026-03-14T09:26:53.000123456Z',
  time: '2026-03-14T09:26:59Z',
  ...headers,
});

const nginxEntry = (target: string, host: string, agent: string) => ({
  time_local: '14/Mar/2026:10:26:53 +0100',
  remote_addr: '203.0.113.7',
  host,
  request: `GET ${target} HTTP/2.0`,
  uri: '/index.php',
  status: '200',
  http_referer: REFERRER,
  http_user_agent: agent,
});

const iisRow = (target: string, host: string, agent: string) =>
  `2026-03-14 09:26:53 GET ${target} 203.0.113.7 ${agent.replaceAll(' ', '+')} ${REFERRER} ${host} 200`;

const cloudFrontRow = (path: string, query: string, host: string, agent: string) =>
  [
    ...['2026-03-14', '09:26:53', 'AKL50-C1', '203.0.113.7', 'GET', 'd0example.cloudfront.net', path, '200'],
    ...[REFERRER, agent.replaceAll(' ', '%20'), query, host],
  ].join('\t');

const balancerRow = (url: string, agent: string) =>
  'h2 2026-03-14T09:26:53.000421Z app/shop/1f 203.0.113.7:50211 10.0.0.9:8080 0.000 0.012 0.000 200 200 41 512 ' +
  `"GET ${url} HTTP/2.0" "${agent}" TLS_AES_128_GCM_SHA256 TLSv1.3`;

/** In each format: the same pageview, then a style sheet, another site's page and a request with no user agent. */
export const LOG_SAMPLES: Record<string, string[]> = {
  'virtual-host combined log': [
    combinedLine({ who: 'shop.example 203.0.113.7 - -', target: TARGET, referrer: REFERRER }),
    combinedLine({ who: 'shop.example 203.0.113.7 - -', target: '/a.css' }),
    combinedLine({ who: 'blog.example 203.0.113.7 - -' }),
    combinedLine({ who: 'shop.example 203.0.113.7 - -', agent: '-' }),
  ],
  'Caddy JSON log': json(
    caddyEntry(TARGET, 'shop.example', { 'User-Agent': [FIREFOX], Referer: [REFERRER] }),
    caddyEntry('/a.css', 'shop.example', { 'User-Agent': [FIREFOX] }),
    caddyEntry('/', 'blog.example:8443', { 'User-Agent': [FIREFOX] }),
    caddyEntry('/', 'shop.example', {}),
  ),
  'Traefik JSON log': json(
    traefikEntry(TARGET, 'shop.example', { 'request_User-Agent': FIREFOX, request_Referer: REFERRER }),
    traefikEntry('/a.css', 'shop.example', { 'request_User-Agent': FIREFOX }),
    traefikEntry('/', 'blog.example', { 'request_User-Agent': FIREFOX }),
    traefikEntry('/', 'shop.example', {}),
  ),
  'nginx JSON log': json(
    nginxEntry(TARGET, 'shop.example', FIREFOX),
    nginxEntry('/a.css', 'shop.example', FIREFOX),
    nginxEntry('/', 'blog.example', FIREFOX),
    nginxEntry('/', 'shop.example', ''),
  ),
  'W3C or IIS log': [
    '#Version: 1.0',
    '#Fields: date time cs-method cs-uri-stem cs-uri-query c-ip cs(User-Agent) cs(Referer) cs-host sc-status',
    iisRow('/café utm_source=a%20b', 'shop.example', FIREFOX),
    iisRow('/a.css -', 'shop.example', FIREFOX),
    iisRow('/ -', 'blog.example', FIREFOX),
    iisRow('/ -', 'shop.example', '-'),
  ],
  'CloudFront log': [
    '#Version: 1.0',
    '#Fields: date time x-edge-location c-ip cs-method cs(Host) cs-uri-stem sc-status cs(Referer) cs(User-Agent) cs-uri-query x-host-header',
    cloudFrontRow('/caf%25C3%25A9', 'utm_source=a%2520b', 'shop.example', FIREFOX),
    cloudFrontRow('/a.css', '-', 'shop.example', FIREFOX),
    cloudFrontRow('/', '-', 'blog.example', FIREFOX),
    cloudFrontRow('/', '-', 'shop.example', '-'),
  ],
  'AWS load balancer log': [
    balancerRow(`https://shop.example:443${TARGET}`, FIREFOX),
    balancerRow('https://shop.example:443/a.css', FIREFOX),
    balancerRow('https://blog.example:443/', FIREFOX),
    balancerRow('https://shop.example:443/', '-'),
  ],
};
