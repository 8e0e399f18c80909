// Browsers percent-encode all of these in a URL, so each one ends it.
const WORD = /[^\s"<>]+/g;
const CREDENTIALS = /:\/\/[^/?#]*@/g;
/** What follows a URL without being part of it: a frame's position, then closing punctuation. */
const TAIL = /(?::\d{1,9}){0,2}[)\]}'`,.;:]{0,8}$/;
const MAX_TAIL = 28;

/** Where the query or fragment starts, or -1. */
function privatePartOf(word: string): number {
  const scheme = word.indexOf('://');
  const from = scheme >= 0 ? scheme : Math.max(word.indexOf('/'), 0);
  const offset = word.slice(from).search(/[?#]/);
  if (offset < 0) return -1;
  const start = from + offset;
  if (scheme >= 0) return start;
  // With no scheme, only `name=value` after a path or file name tells a URL from code or a selector.
  return /\/|\.\w/.test(word.slice(0, start)) && /^[?#][\w%&/[\]-][\w%&/?.[\]-]*=/.test(word.slice(start)) ? start : -1;
}

function cleanWord(text: string): string {
  const word = text.replace(CREDENTIALS, '://');
  const start = privatePartOf(word);
  if (start < 0) return word;
  return word.slice(0, start) + (TAIL.exec(word.slice(start).slice(-MAX_TAIL))?.[0] ?? '');
}

/** Takes the query, fragment and credentials out of every URL in a stack or message. `:line:column` stays. */
export function cleanStack(text: string): string {
  return /[?#@]/.test(text) ? text.replace(WORD, cleanWord) : text;
}
