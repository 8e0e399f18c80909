import { promisify } from 'node:util';
import { authorize } from '@tidemark/auth';
import { SOURCE_MAP_LIMITS } from '@tidemark/dto';
import { checkRelease, checkScript, tooLarge } from '@tidemark/error-workflow';
import type { Services } from '@tidemark/graphql';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { receiveUpload } from './request-timeout';

/** The limit is on what a compressed body unpacks to. */
const readRaw: RequestHandler = express.raw({ type: () => true, limit: SOURCE_MAP_LIMITS.bytes });

async function readBody(request: Request, response: Response, script: string): Promise<Buffer> {
  await promisify((done: (error: unknown) => void) => void readRaw(request, response, done))().catch(
    (error: unknown) => {
      if ((error as { status?: number }).status !== 413) throw error;
      throw Object.assign(new Error(tooLarge(`The map of ${script}`).message), { status: 413, expose: true });
    },
  );
  return (request.body as Buffer | undefined) ?? Buffer.alloc(0);
}

/** PUT /sourcemaps?site=…&release=…&script=…, with the map as its body. */
export function sourceMapRoute(services: Services): RequestHandler {
  return async (request, response) => {
    const parameter = (name: string): string => {
      const value = request.query[name];
      return typeof value === 'string' ? value : '';
    };
    const context = await authorize(services, request, response, 'analysts');
    const site = await context.site(parameter('site'));
    const [release, script] = [checkRelease(parameter('release')), checkScript(parameter('script'))];
    const content = await receiveUpload(request, () => readBody(request, response, script));
    await services.saveSourceMap(site.id, { release, script, content });
    response.status(204).end();
  };
}
