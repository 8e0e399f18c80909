import { InputError } from '@tidemark/dto';
import { quote } from '../quote';
import type { Field, Layout, Role } from './layout';

export type Values = Partial<Record<Role, string>>;

/** One with a space in it has swallowed the next field, which means that the layout is not this line's. */
const ONE_WORD = new Set<Role | undefined>(['address', 'host', 'serverName', 'method', 'status']);

/** Walks the line once. A pattern made from the whole layout could backtrack for hours on a line that does not fit. */
export function matchLayout(layout: Layout, text: string): Values {
  const values: Values = {};
  let at = 0;
  const mismatch = (what: string): InputError =>
    new InputError(
      `expected ${what} at column ${at + 1}, but ${at < text.length ? `found ${quote(text.slice(at))}` : 'the line ends'}`,
    );

  layout.forEach((part, index) => {
    if (typeof part === 'string') {
      if (!text.startsWith(part, at)) throw mismatch(quote(part));
      at += part.length;
      return;
    }
    const end = endOf(part, layout[index + 1], text, at);
    const value = text.slice(at, end);
    if (end < at || (ONE_WORD.has(part.role) && /\s/.test(value))) throw mismatch(part.name);
    // Of two fields with one role, the first counts. Only the later status is the one that the client got.
    if (part.role && (!values[part.role] || values[part.role] === '-' || part.role === 'status'))
      values[part.role] = value;
    at = end;
  });
  if (at < text.length) throw mismatch('the end of the line');
  return values;
}

function endOf({ shape, role }: Field, next: Field | string | undefined, text: string, start: number): number {
  if (shape) {
    shape.lastIndex = start;
    const end = shape.test(text) ? shape.lastIndex : -1;
    if (typeof next === 'object' || (end >= 0 && next !== undefined && text.startsWith(next, end))) return end;
  }
  if (typeof next !== 'string') return text.length;
  // An IPv6 address has colons of its own before the one that parts it from its port.
  if (role === 'address' && next === ':') return text.lastIndexOf(':', findUnescaped(`${text} `, ' ', start));
  return findUnescaped(text, next, start);
}

/** Servers put a backslash before a quote within a field. */
function findUnescaped(text: string, wanted: string, start: number): number {
  let found = text.indexOf(wanted, start);
  if (!wanted.startsWith('"')) return found;
  for (let escape = text.indexOf('\\', start); escape >= 0 && escape < found; escape = text.indexOf('\\', escape + 2)) {
    if (found === escape + 1) found = text.indexOf(wanted, found + 1);
  }
  return found;
}
