import { isObjectThat, parseObject } from '../json';
import { optionalField, requiredField } from '../logs/json-fields';
import { logFormat } from '../logs/log-format';
import { parseStatus } from '../logs/logged-request';

export const traefik = logFormat({
  name: 'Traefik JSON log',
  recognises: isObjectThat((entry) => 'RequestPath' in entry && 'DownstreamStatus' in entry),
  createParser(times) {
    // Traefik logs no headers unless told to. Once it does, a missing one is one that the client did not send.
    let missingUserAgent: '' | undefined;
    return (text) => {
      const entry = parseObject(text);
      if (!('RequestPath' in entry) && 'level' in entry) return null;
      const userAgent = optionalField(entry, 'request_User-Agent') ?? missingUserAgent;
      if (userAgent !== undefined) missingUserAgent = '';
      return {
        at: times.read(requiredField(entry, 'StartUTC', 'StartLocal', 'time')),
        // Behind a trusted proxy this is the whole X-Forwarded-For list.
        address: optionalField(entry, 'ClientHost')?.split(',')[0] ?? '',
        method: optionalField(entry, 'RequestMethod'),
        host: optionalField(entry, 'RequestHost'),
        target: requiredField(entry, 'RequestPath'),
        status: parseStatus(requiredField(entry, 'DownstreamStatus')),
        referrer: optionalField(entry, 'request_Referer'),
        userAgent,
      };
    };
  },
});
