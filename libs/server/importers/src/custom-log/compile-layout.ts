import { InputError } from '@tidemark/dto';
import { quote } from '../quote';
import { apacheLayout } from './apache-layout';
import type { Layout, Role } from './layout';
import { NGINX_VARIABLE, nginxLayout } from './nginx-layout';

/** What a format cannot do without, and the sets of fields that each give it. */
const NEEDED: readonly (readonly [what: string, ways: Role[][]])[] = [
  ['time, such as $time_local or %t', [['time'], ['year', 'month', 'day', 'hour', 'minute']]],
  ['request, such as $request or %r', [['request'], ['target'], ['path']]],
  ['status, such as $status or %>s', [['status']]],
];

/** Reads an nginx or Apache format string, and refuses one that cannot give pageviews. */
export function compileLayout(format: string): Layout {
  const text = format.trim();
  const layout = tidy(NGINX_VARIABLE.test(text) ? nginxLayout(text) : apacheLayout(text));
  const roles = new Set(layout.map((part) => typeof part !== 'string' && part.role));
  for (const [what, ways] of NEEDED) {
    if (ways.some((way) => way.every((role) => roles.has(role)))) continue;
    const hint = 'In a shell, put it in single quotes, so that each $ is kept.';
    throw new InputError(`The log format ${quote(text)} has no ${what}. ${hint}`, 'logFormat');
  }
  layout.forEach((part, index) => {
    const next = layout[index + 1];
    if (typeof part === 'string' || part.shape || typeof next !== 'object') return;
    throw new InputError(
      `The log format has nothing between ${quote(part.name)} and ${quote(next.name)}.`,
      'logFormat',
    );
  });
  return layout;
}

/** Joins fixed texts that follow each other, and drops empty ones. */
function tidy(layout: Layout): Layout {
  const parts: Layout = [];
  for (const part of layout) {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  }
  return parts;
}
