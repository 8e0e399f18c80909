function decoded(text: string): string {
  try {
    return decodeURI(text);
  } catch {
    return text;
  }
}

/** A pasted address becomes its page, as reports name it. Of fragments, only a route such as `#/cart` is kept. */
export function pageOf(typed: string): string {
  const text = typed.trim();
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) return text;
  const { pathname, hash } = new URL(text);
  return decoded(pathname + (hash.startsWith('#/') ? hash : ''));
}
