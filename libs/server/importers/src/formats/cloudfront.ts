import { unescape } from 'node:querystring';
import { optionalField, requiredField } from '../logs/json-fields';
import { logFormat } from '../logs/log-format';
import { parseStatus, withQuery } from '../logs/logged-request';
import { fieldNames, W3cTable } from '../logs/w3c-table';

/** CloudFront percent-encodes what it logs, the percent signs of a URL's own escapes too. */
function asSent(field: string): string {
  return field.replace(/%25(?=[\da-f]{2})/gi, '%');
}

export const cloudFront = logFormat({
  name: 'CloudFront log',
  recognises: (text) => fieldNames(text)?.includes('x-edge-location') ?? false,
  createParser(times) {
    const table = new W3cTable();
    return (text) => {
      const row = table.read(text);
      if (!row) return undefined;
      const referrer = optionalField(row, 'cs(referer)');
      const userAgent = optionalField(row, 'cs(user-agent)');
      return {
        at: times.readUtc(`${requiredField(row, 'date')} ${requiredField(row, 'time')}`),
        address: optionalField(row, 'c-ip') ?? '',
        method: optionalField(row, 'cs-method'),
        // Not cs(Host), which is the distribution's own name.
        host: optionalField(row, 'x-host-header'),
        target: asSent(withQuery(requiredField(row, 'cs-uri-stem'), optionalField(row, 'cs-uri-query'))),
        status: parseStatus(requiredField(row, 'sc-status')),
        referrer: referrer && asSent(referrer),
        userAgent: userAgent && unescape(asSent(userAgent)),
      };
    };
  },
});
