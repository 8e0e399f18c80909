import { authorize } from '@tidemark/auth';
import { DATE_ORDERS, DECIMAL_MARKS, InputError } from '@tidemark/dto';
import { errorReference, type Services } from '@tidemark/graphql';
import type { Request, RequestHandler } from 'express';
import { RunningImport, type Upload } from '@tidemark/imports';
import type { Workers } from '../work/workers';
import { queryText, siteNameIn } from './query-text';
import { openNamelessFile, receiveInto } from './receive-file';
import { receiveUpload } from './request-timeout';

/** Each takes a worker thread for minutes, and reports need the others. */
const MAX_AT_ONCE = 2;

function choiceIn<Choice extends string>(
  request: Request,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = queryText(request, name);
  const choice = choices.find((known) => known === text);
  if (choice === text) return choice;
  throw new InputError(`${name} must be one of ${choices.join(', ')}.`, name);
}

function detailsIn(request: Request): Pick<Upload, 'name' | 'options'> {
  const [name = 'upload', logFormat, encoding, fileTimezone] = ['name', 'logFormat', 'encoding', 'fileTimezone'].map(
    (parameter) => queryText(request, parameter),
  );
  const dateOrder = choiceIn(request, 'dateOrder', DATE_ORDERS);
  const decimal = choiceIn(request, 'decimal', DECIMAL_MARKS);
  return { name, options: { logFormat, encoding, fileTimezone, dateOrder, decimal } };
}

function tooLarge(maxBytes: number): { error: string } {
  const limit = `An upload may hold ${(maxBytes / 2 ** 20).toLocaleString('en-US')} MB, counted unpacked`;
  return { error: `${limit}. Use "tidemark import", which has no limit, or raise UPLOAD_LIMIT_MB.` };
}

/** Takes a file as the request's body, answers with its import's id, and imports it in the background. */
export function uploadRoute(services: Services, workers: Workers, countryFile: string | undefined): RequestHandler {
  const { database, maxUploadBytes: maxBytes, log } = services;
  let underWay = 0;

  return async (request, response) => {
    const context = await authorize(services, request, response, 'admins');
    const site = await context.site(siteNameIn(request));
    const details = detailsIn(request);
    if (request.is('multipart')) throw new InputError('Send the file itself as the body, not a form.');
    if (Number(request.get('Content-Length')) > maxBytes) return void response.status(413).json(tooLarge(maxBytes));
    if (underWay >= MAX_AT_ONCE) {
      const error = `The server is busy with ${MAX_AT_ONCE} other uploads. Try again when one has ended.`;
      return void response.status(429).set('Retry-After', '10').json({ error });
    }

    underWay++;
    const opening = openNamelessFile();
    try {
      const file = await opening;
      const size = await receiveUpload(request, () => receiveInto(file, request, maxBytes));
      const upload = { ...details, descriptor: file.fd, size };
      if (upload.size === 0) throw new InputError('The file is empty.');
      if (upload.size > maxBytes || !(await workers.run('uploadFits', upload, maxBytes))) {
        return void response.status(413).json(tooLarge(maxBytes));
      }
      const { email: uploadedBy } = await context.requireUser();
      const importId = await RunningImport.announce(database, { siteId: site.id, fileName: upload.name, uploadedBy });
      response.status(202).json({ id: String(importId) });
      await workers
        .run('importUpload', upload, { site, importId, countryFile })
        .catch((error: unknown) => errorReference(log, error));
    } finally {
      underWay--;
      await (await opening).close();
    }
  };
}
