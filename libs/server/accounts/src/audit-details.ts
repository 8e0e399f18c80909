const SECRET_NAME = /password|passphrase|secret|token|code|key$|credential|authorization|cookie|header/i;
const URL_IN_TEXT = /[a-z][a-z0-9+.-]*:\/\/\S+/gi;

const MAX_TEXT_CHARACTERS = 254;
const MAX_ITEMS = 20;
const MAX_DEPTH = 4;
const MAX_CHARACTERS = 2000;

/** A webhook's path or query is its secret. */
function withoutPath(text: string): string {
  if (!URL.canParse(text)) return '[a URL]';
  const { protocol, host } = new URL(text);
  const origin = `${protocol}//${host}`;
  return text.replace(/\/$/, '').toLowerCase() === origin ? text : `${origin}/…`;
}

function summarize(value: unknown, depth: number): unknown {
  if (typeof value === 'string') {
    return value.length > MAX_TEXT_CHARACTERS
      ? `[${value.length} characters]`
      : value.replace(URL_IN_TEXT, withoutPath);
  }
  if (typeof value !== 'object' || value === null) return value;
  if (depth === MAX_DEPTH) return '[…]';
  if (Array.isArray(value)) {
    return value.length > MAX_ITEMS ? `[${value.length} items]` : value.map((item) => summarize(item, depth + 1));
  }
  const shown = Object.entries(value)
    .filter(([name]) => !SECRET_NAME.test(name))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(shown.map(([name, item]) => [name, summarize(item, depth + 1)]));
}

/** Arguments as JSON, without those named like secrets, and with only the size of what is long. */
export function auditDetails(args: object): string {
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const json = JSON.stringify(summarize(args, depth));
    if (json.length <= MAX_CHARACTERS) return json;
  }
  return JSON.stringify({ note: 'too much to list' });
}
