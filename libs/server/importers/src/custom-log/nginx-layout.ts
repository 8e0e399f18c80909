import { type Layout, type Meaning, SHAPES } from './layout';

const FORWARDED: Meaning = { role: 'forwardedFor', shape: SHAPES.list };

const VARIABLES = new Map<string, Meaning>([
  ['remote_addr', { role: 'address' }],
  ['proxy_protocol_addr', FORWARDED],
  ['http_x_forwarded_for', FORWARDED],
  ['proxy_add_x_forwarded_for', FORWARDED],
  ['http_x_real_ip', FORWARDED],
  ['http_cf_connecting_ip', FORWARDED],
  ['host', { role: 'host', shape: SHAPES.host }],
  ['http_host', { role: 'host', shape: SHAPES.host }],
  ['server_name', { role: 'serverName', shape: SHAPES.host }],
  ['request', { role: 'request', shape: SHAPES.request }],
  ['request_method', { role: 'method' }],
  ['request_uri', { role: 'target' }],
  ['uri', { role: 'path', shape: SHAPES.path }],
  ['document_uri', { role: 'path', shape: SHAPES.path }],
  ['is_args', { shape: /\??/y }],
  ['args', { role: 'query' }],
  ['query_string', { role: 'query' }],
  ['status', { role: 'status', shape: SHAPES.word }],
  ['http_referer', { role: 'referrer' }],
  ['http_user_agent', { role: 'userAgent' }],
  ['time_local', { role: 'time', shape: SHAPES.commonTime }],
  ['time_iso8601', { role: 'time', shape: /[\d-]{10}T[\d:]{8}(?:Z|[+-]\d\d:\d\d)/y }],
  ['msec', { role: 'time', shape: /\d+\.\d+/y }],
]);

export const NGINX_VARIABLE = /(\$\{\w+\}|\$\w+)/;

const DIRECTIVE = /^log_format\s+\S+\s+(?:escape=\w+\s+)?/;
const QUOTED_PIECE = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"/gs;

/** Takes the format itself, or as nginx.conf has it: in quoted pieces, perhaps with the directive before them. */
export function nginxLayout(text: string): Layout {
  const format = DIRECTIVE.test(text) || /^'.*';?$/s.test(text) ? joinPieces(text) : text;
  return format.split(NGINX_VARIABLE).map((piece, index) => {
    if (index % 2 === 0) return piece.replaceAll('\\t', '\t');
    const variable = piece.replace(/[${}]/g, '').toLowerCase();
    const meaning = variable.startsWith('upstream_') ? { shape: SHAPES.list } : VARIABLES.get(variable);
    return { name: piece, ...meaning };
  });
}

function joinPieces(text: string): string {
  const pieces = Array.from(text.matchAll(QUOTED_PIECE), ([, single, double]) => single ?? double);
  return pieces.join('').replace(/\\(["'])/g, '$1');
}
