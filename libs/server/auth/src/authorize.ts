import { promisify } from 'node:util';
import type { Request, Response } from 'express';
import { admit, type Audience } from './rules';
import { outcomeOf, record } from './audit';
import { RequestContext, type AuthServices } from './request-context';
import { forbidden } from './errors';
import { signInReader } from './sign-in-cookie';

/** Browsers say where a request comes from, and other clients cannot be made to send someone else's cookie. */
function isCrossSite({ request, services, publicUrl }: RequestContext): boolean {
  const [origin, site] = [request.get('Origin'), request.get('Sec-Fetch-Site')];
  const ownOrigin = publicUrl.split('/', 3).join('/');
  if (origin !== undefined && [ownOrigin, ...services.corsOrigins].includes(origin)) return false;
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  return origin !== undefined && origin.replace(/^https?:\/\//, '') !== request.host;
}

/**
 * The guard for a route outside GraphQL. It knows cookies and bearer tokens, and throws what the app answers with 401
 * or 403. Any method but GET and HEAD is a change: it is audited, and refused to read-only tokens and other sites.
 *
 *     const context = await authorize(services, request, response, 'analysts');
 *     const site = await context.site(request.params.site);
 */
export async function authorize(
  services: AuthServices,
  request: Request,
  response: Response,
  audience: Audience,
): Promise<RequestContext> {
  response.set('Cache-Control', 'no-store');
  const readSignIn = await signInReader(services);
  await promisify((done: (error: unknown) => void) => void readSignIn(request, response, done))();

  const context = new RequestContext(services, request, response);
  const changes = request.method !== 'GET' && request.method !== 'HEAD';
  if (changes && isCrossSite(context)) throw forbidden('A page of another site cannot make changes here.');
  const caller = await context.caller();
  if (changes && caller.user) {
    const deed = {
      action: `${request.method} ${(request.baseUrl + request.path).slice(0, 300)}`,
      details: { ...request.query },
    };
    response.once('close', () => {
      const outcome = response.writableEnded ? outcomeOf(response.statusCode) : 'FAILED';
      void record(context, caller, { ...deed, outcome });
    });
  }
  await admit(context, { audience, changes });
  return context;
}
