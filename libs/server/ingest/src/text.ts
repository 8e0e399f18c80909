/** The first `limit` characters. A pair of surrogates is one character, and is never cut in two. */
export function shorten(text: string, limit: number): string {
  return text.length <= limit
    ? text
    : Array.from(text.slice(0, 2 * limit))
        .slice(0, limit)
        .join('');
}

/** A name that is shown on one line. */
export function toLabel(text: string | null | undefined, limit: number): string | undefined {
  return (text && shorten(text.replace(/\p{Cc}/gu, ' ').trim(), limit).trimEnd()) || undefined;
}
