import type { JsonObject } from '../json';
import { optionalField, requiredField } from '../logs/json-fields';
import { logFormat } from '../logs/log-format';
import { parseStatus, withQuery } from '../logs/logged-request';
import { fieldNames, W3cTable } from '../logs/w3c-table';
import type { TimeReader } from '../time/time-reader';

function timeOf(row: JsonObject, times: TimeReader): number {
  return 'date-local' in row && !('date' in row)
    ? times.read(`${requiredField(row, 'date-local')} ${requiredField(row, 'time-local')}`)
    : times.readUtc(`${requiredField(row, 'date')} ${requiredField(row, 'time')}`);
}

function targetOf(row: JsonObject): string {
  // IIS logs the path decoded, so these two characters are part of it.
  const stem = optionalField(row, 'cs-uri-stem')?.replace(/[?#]/g, encodeURIComponent);
  const uri = stem ?? requiredField(row, 'cs-uri-stem', 'cs-uri');
  // Some proxies log the host and path with no scheme.
  const target = /^[\w.-]+\.[a-z]+\//i.test(uri) ? `https://${uri}` : uri;
  return withQuery(target, optionalField(row, 'cs-uri-query'));
}

/** Outside quotes a value cannot hold a space, so IIS writes a plus sign. */
function restoreSpaces(userAgent: string): string {
  return userAgent.includes(' ') ? userAgent : userAgent.replaceAll('+', ' ');
}

export const w3c = logFormat({
  name: 'W3C or IIS log',
  recognises: (text) => fieldNames(text)?.some((name) => name.startsWith('cs-uri')) ?? false,
  createParser(times) {
    const table = new W3cTable();
    return (text) => {
      const row = table.read(text);
      if (!row) return undefined;
      const userAgent = optionalField(row, 'cs(user-agent)');
      return {
        at: timeOf(row, times),
        address: optionalField(row, 'c-ip') ?? '',
        method: optionalField(row, 'cs-method'),
        host: optionalField(row, 'cs-host', 'cs(host)'),
        target: targetOf(row),
        status: parseStatus(requiredField(row, 'sc-status')),
        referrer: optionalField(row, 'cs(referer)', 'cs(referrer)'),
        userAgent: userAgent && restoreSpaces(userAgent),
      };
    };
  },
});
