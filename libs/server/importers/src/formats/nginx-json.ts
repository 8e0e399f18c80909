import { isObjectThat, type JsonObject, parseObject } from '../json';
import { optionalField, requiredField } from '../logs/json-fields';
import { logFormat } from '../logs/log-format';
import { parseStatus, withQuery } from '../logs/logged-request';
import { parseRequestLine } from '../logs/quoted-fields';

/** Each admin names the fields of nginx's JSON log: mostly after its variables, else much alike. The best is first. */
const NAMES = {
  time: ['time_iso8601', 'time_local', 'msec', '@timestamp', 'timestamp', 'time', 'date'],
  address: ['remote_addr', 'client_ip', 'remote_ip', 'ip'],
  method: ['request_method', 'method'],
  host: ['http_host', 'host', 'vhost', 'server_name'],
  path: ['uri', 'path', 'url'],
  query: ['args', 'query_string', 'request_query', 'query'],
  status: ['status', 'response_status', 'status_code'],
  referrer: ['http_referer', 'http_referrer', 'referer', 'referrer'],
  userAgent: ['http_user_agent', 'user_agent', 'useragent', 'userAgent', 'agent', 'ua'],
};
const TARGET_NAMES = ['request', 'request_uri', ...NAMES.path];

function requested(entry: JsonObject): { method?: string; target: string } {
  const method = optionalField(entry, ...NAMES.method);
  // $uri comes last because it is the path after rewrites: /index.php for every page of many sites.
  const named = requiredField(entry, ...TARGET_NAMES);
  if (!named.startsWith('/') && named.includes(' ')) return parseRequestLine(named);
  return { method, target: withQuery(named, optionalField(entry, ...NAMES.query)) };
}

export const nginxJson = logFormat({
  name: 'nginx JSON log',
  recognises: isObjectThat((entry) =>
    [NAMES.time, NAMES.status, TARGET_NAMES].every((names) => optionalField(entry, ...names) !== undefined),
  ),
  createParser: (times) => (text) => {
    const entry = parseObject(text);
    return {
      at: times.read(requiredField(entry, ...NAMES.time)),
      address: optionalField(entry, ...NAMES.address) ?? '',
      host: optionalField(entry, ...NAMES.host),
      ...requested(entry),
      status: parseStatus(requiredField(entry, ...NAMES.status)),
      referrer: optionalField(entry, ...NAMES.referrer),
      userAgent: optionalField(entry, ...NAMES.userAgent),
    };
  },
});
