import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError, REPORT_LIMITS } from '@tidemark/dto';
import { originOf, type Settings } from '../settings';

const MAX_DRAIN_MS = (REPORT_LIMITS.seconds + 2) * 1000;

function explain({ code, message }: NodeJS.ErrnoException, { host, port }: Settings): string {
  if (code === 'EADDRINUSE') return `Port ${port} is in use. Stop what listens there, or set PORT to another.`;
  if (code === 'EACCES') return `This user may not listen on port ${port}. Set PORT to 1024 or more.`;
  return `Cannot listen on HOST ${host} (${code ?? message}). Use an address of this machine, or 0.0.0.0 for all.`;
}

/** Returns the origin at which the server now listens. */
export async function listen(server: Server, settings: Settings): Promise<string> {
  await once(server.listen(settings.port, settings.host), 'listening').catch((error: unknown) => {
    throw new InputError(explain(error as NodeJS.ErrnoException, settings));
  });
  return originOf(settings.host, (server.address() as AddressInfo).port);
}

/** Takes no more requests, and waits for those under way. */
export async function drain(server: Server): Promise<void> {
  // A busy client's connection is never idle when the sweep comes by, so its next answer ends it.
  server.prependListener('request', (_, response) => response.setHeader('Connection', 'close'));
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const limit = setTimeout(() => server.closeAllConnections(), MAX_DRAIN_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(limit);
}
