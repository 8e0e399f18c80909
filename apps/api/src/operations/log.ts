import { randomUUID } from 'node:crypto';
import type { RequestListener } from 'node:http';
import { destination, type Logger, pino, stdTimeFunctions } from 'pino';

const PLAIN_ID = /^[\w-]{8,64}$/;

/** One JSON object a line, on standard error. */
export function openLog(level: string): Logger {
  return pino(
    { level, timestamp: stdTimeFunctions.isoTime, formatters: { level: (label) => ({ level: label }) } },
    destination({ dest: 2, sync: true }),
  );
}

/** Gives each answer an X-Request-Id, the proxy's if it sent one, and at the debug level logs each request by it. */
export function traceRequests(log: Logger): RequestListener {
  const logsRequests = log.isLevelEnabled('debug');
  return (request, response) => {
    const given = request.headers['x-request-id'];
    const requestId = typeof given === 'string' && PLAIN_ID.test(given) ? given : randomUUID();
    response.setHeader('X-Request-Id', requestId);
    if (!logsRequests) return;
    // A query may hold a token or a password, and so does the path of a share link.
    const [path] = (request.url ?? '').replace(/^\/share\/[^/?]+/, '/share/…').split('?');
    const began = performance.now();
    response.once('close', () => {
      const ms = Math.round(performance.now() - began);
      log.debug({ requestId, method: request.method, path, status: response.statusCode, ms }, 'Answered a request.');
    });
  };
}
