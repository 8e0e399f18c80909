/** The source of a pattern that captures a field in double quotes, with backslash escapes. */
export const QUOTED = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"`;

// nginx writes \xHH for every special byte. Apache does too, but for quotes, backslashes and C's white space.
const ESCAPE = /(?:\\x[\da-fA-F]{2})+|\\(["\\bnrtv])/g;
const CHARACTERS: Record<string, string> = { b: '\b', n: '\n', r: '\r', t: '\t', v: '\v' };

function unescape(field: string, fromBytes: (escapes: string) => string): string {
  if (!field.includes('\\')) return field;
  return field.replace(ESCAPE, (escapes, letter?: string) =>
    letter ? (CHARACTERS[letter] ?? letter) : fromBytes(escapes),
  );
}

export function unescapeText(field: string): string {
  return unescape(field, (escapes) => Buffer.from(escapes.replaceAll('\\x', ''), 'hex').toString());
}

/** Escaped bytes become percent escapes, which lose nothing whatever their encoding was. */
export function unescapeUrl(field: string): string {
  const url = unescape(field, (escapes) => escapes.replaceAll('\\x', '%').toUpperCase());
  // URL parsers would read a backslash as a slash.
  return url.replaceAll('\\', '%5C');
}

/** Splits `GET /path HTTP/1.1`. Scanners send anything at all, and that gives a method that is not GET. */
export function parseRequestLine(request: string): { method: string; target: string } {
  const methodEnd = request.indexOf(' ');
  if (methodEnd < 0) return { method: request, target: '' };
  const protocolStart = request.lastIndexOf(' HTTP/');
  const target = request.slice(methodEnd + 1, protocolStart > methodEnd ? protocolStart : undefined);
  return { method: request.slice(0, methodEnd), target };
}
