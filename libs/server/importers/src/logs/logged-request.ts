import { InputError } from '@tidemark/dto';
import { quote } from '../quote';

/** A request as any access log tells of it. A field is undefined only where the format does not have it. */
export interface LoggedRequest {
  at: number;
  address: string;
  method?: string;
  /** Perhaps with a port. */
  host?: string;
  /** The path with its query, or a whole URL. */
  target: string;
  status: number;
  referrer?: string;
  userAgent?: string;
}

export function parseStatus(text: string): number {
  if (!/^(\d{1,3}|-?)$/.test(text)) throw new InputError(`${quote(text)} is not an HTTP status`);
  // A request that got no answer is logged with a dash or nothing.
  return Number(text) || 0;
}

/** For fields that always end in a port. Some servers put no brackets around an IPv6 address before it. */
export function withoutPort(address: string): string {
  return address.replace(/:\d+$/, '').replace(/^\[|\]$/g, '');
}

export function withQuery(path: string, query: string | undefined): string {
  return query && query !== '-' && !path.includes('?') ? `${path}?${query.replace(/^\?/, '')}` : path;
}
