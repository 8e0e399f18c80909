import type { IncomingMessage, RequestListener, ServerOptions, ServerResponse } from 'node:http';

/** Node's own limit is the same for every request, so `limitRequestTime` takes its place. */
export const SERVER_TIMEOUTS: ServerOptions = { requestTimeout: 0, headersTimeout: 60_000 };

const CHECKS_PER_LIMIT = 10;

const uploads = new WeakSet<IncomingMessage>();

/** While `receive` runs, the request may take any time as long as it keeps arriving. For callers who are authorized. */
export function receiveUpload<Result>(request: IncomingMessage, receive: () => Promise<Result>): Promise<Result> {
  uploads.add(request);
  return receive().finally(() => uploads.delete(request));
}

/** Answers on the socket, as Node does, so that the route sees a request that was cut short and cannot answer twice. */
function timeOut({ socket }: IncomingMessage, response: ServerResponse, error: string): void {
  const body = JSON.stringify({ error });
  const head = [
    'HTTP/1.1 408 Request Timeout',
    'Connection: close',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];
  if (!response.headersSent && socket.writable) socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  socket.destroy();
}

/** Ends a request whose body has not arrived in this time, or an upload that has been idle for as long. */
export function limitRequestTime(seconds: number): RequestListener {
  const limit = `${seconds} second${seconds === 1 ? '' : 's'}`;
  return (request, response) => {
    const { headers, socket } = request;
    if (headers['content-length'] === undefined && headers['transfer-encoding'] === undefined) return;
    let [checks, bytesRead] = [0, socket.bytesRead];
    const check = (): void => {
      if (request.complete || socket.destroyed) return clearInterval(timer);
      const isUpload = uploads.has(request);
      checks = isUpload && socket.bytesRead > bytesRead ? 0 : checks + 1;
      bytesRead = socket.bytesRead;
      if (checks < CHECKS_PER_LIMIT) return;
      const idle = `No part of the upload arrived for ${limit}, and nothing was stored. Check the connection, and try again.`;
      timeOut(request, response, isUpload ? idle : `The request did not arrive within ${limit}.`);
    };
    const timer = setInterval(check, (seconds * 1000) / CHECKS_PER_LIMIT).unref();
    request.once('end', () => clearInterval(timer));
  };
}
