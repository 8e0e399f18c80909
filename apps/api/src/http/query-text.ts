import { InputError } from '@tidemark/dto';
import type { Request } from 'express';

/** A parameter of the URL. An empty one counts as one that is not given, as a form sends it. */
export function queryText({ query }: Request, name: string): string | undefined {
  const value = query[name];
  if (value === undefined || typeof value === 'string') return value || undefined;
  throw new InputError(`Give ${name} only once.`, name);
}

export function siteNameIn(request: Request): string {
  const name = queryText(request, 'site');
  if (name) return name;
  throw new InputError('Name the site, as in ?site=example.com.', 'site');
}
