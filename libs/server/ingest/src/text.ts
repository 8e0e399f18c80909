/** The first `limit` characters. A pair of surrogates is one character, and is never cut in two; a lone one is replaced. */
export function shorten(text: string, limit: number): string {
  const characters = text.length > limit && Array.from(text.slice(0, 2 * limit));
  return (characters ? characters.slice(0, limit).join('') : text).toWellFormed();
}

const PLAIN_WORD = /^\w+$/;

/** A name that is shown on one line. */
export function toLabel(text: string | null | undefined, limit: number): string | undefined {
  if (text && text.length <= limit && PLAIN_WORD.test(text)) return text;
  return (text && shorten(text.replace(/\p{Cc}/gu, ' ').trim(), limit).trimEnd()) || undefined;
}
