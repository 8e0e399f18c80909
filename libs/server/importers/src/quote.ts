const MAX_QUOTED = 60;

/** Keeps a file's text from steering the terminal that prints it. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, '\uFFFD');
}

/** A file's text as it is shown in a message. */
export function quote(text: string): string {
  return `"${printable(text.slice(0, MAX_QUOTED))}${text.length > MAX_QUOTED ? '…' : ''}"`;
}

const MAX_LISTED = 8;

export function quoteAll(texts: string[]): string {
  const more = texts.length > MAX_LISTED ? ` and ${texts.length - MAX_LISTED} more` : '';
  return texts.slice(0, MAX_LISTED).map(quote).join(', ') + more;
}
