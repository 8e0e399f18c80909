import { isObject, isObjectThat, type JsonObject, parseObject } from '../json';
import { optionalField, requiredField } from '../logs/json-fields';
import { logFormat } from '../logs/log-format';
import { parseStatus, withoutPort } from '../logs/logged-request';

/** Error and proxy entries share the file, and repeat requests that also have an access entry. */
function isAccessEntry(entry: JsonObject): entry is JsonObject & { request: JsonObject } {
  const logger = optionalField(entry, 'logger') ?? 'http.log.access';
  return logger.startsWith('http.log.access') && isObject(entry.request);
}

function header({ headers }: JsonObject, name: string): string | undefined {
  if (!isObject(headers)) return undefined;
  const values = headers[name];
  return Array.isArray(values) && typeof values[0] === 'string' ? values[0] : '';
}

export const caddy = logFormat({
  name: 'Caddy JSON log',
  recognises: isObjectThat((entry) => 'ts' in entry && isAccessEntry(entry) && 'uri' in entry.request),
  createParser: (times) => (text) => {
    const entry = parseObject(text);
    if (!isAccessEntry(entry)) return null;
    const { request } = entry;
    return {
      at: typeof entry.ts === 'number' ? times.read(entry.ts) : times.readUtc(requiredField(entry, 'ts')),
      address:
        optionalField(request, 'client_ip', 'remote_ip') ?? withoutPort(optionalField(request, 'remote_addr') ?? ''),
      method: optionalField(request, 'method'),
      host: optionalField(request, 'host'),
      target: requiredField(request, 'uri'),
      status: parseStatus(requiredField(entry, 'status')),
      referrer: header(request, 'Referer'),
      userAgent: header(request, 'User-Agent'),
    };
  },
});
