import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { authorize } from '@tidemark/auth';
import { errorReference, type Services } from '@tidemark/graphql';
import { checkExport, exportText } from '@tidemark/portability';
import type { RequestHandler } from 'express';
import type { Workers } from '../work/workers';
import { queryText, siteNameIn } from './query-text';

const MEDIA_TYPES = { ndjson: 'application/x-ndjson; charset=utf-8', csv: 'text/csv; charset=utf-8' };

/** Streams a site's events as a download. */
export function exportRoute(services: Services, workers: Workers): RequestHandler {
  return async (request, response) => {
    const context = await authorize(services, request, response, 'analysts');
    const site = await context.site(siteNameIn(request));
    const [format, start, end] = ['format', 'start', 'end'].map((name) => queryText(request, name));
    const asked = checkExport({ format, start, end });

    const name = [site.domain, start && `from-${start}`, end && `to-${end}`].filter(Boolean).join('-');
    response.attachment(`${name}.${asked.format}`).type(MEDIA_TYPES[asked.format]).vary('Accept-Encoding');
    const isPacked = request.acceptsEncodings('gzip') === 'gzip';
    if (isPacked) response.set('Content-Encoding', 'gzip');
    if (request.method === 'HEAD') return void response.end();

    const pieces = exportText((position) => workers.run('readExportPiece', site, asked, position));
    const text = Readable.from(pieces, { objectMode: false });
    // After a failure the connection is cut, so that nobody takes part of an export for all of it.
    await pipeline([text, ...(isPacked ? [createGzip({ level: 3 })] : []), response]).catch((error: unknown) => {
      const hasLeft = (error as NodeJS.ErrnoException).code === 'ERR_STREAM_PREMATURE_CLOSE';
      if (!hasLeft) errorReference(services.log, error);
    });
  };
}
