/** Whether a page fits a pattern in which `*` stands for any text. It never backtracks. */
export function matchesPattern(pattern: string, page: string): boolean {
  const [head = '', ...parts] = pattern.split('*');
  const tail = parts.pop();
  if (tail === undefined) return page === head;
  if (!page.startsWith(head)) return false;
  let position = head.length;
  for (const part of parts) {
    const found = page.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return page.length - tail.length >= position && page.endsWith(tail);
}
