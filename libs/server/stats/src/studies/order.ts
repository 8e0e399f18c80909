/** Highest first. Equal rows go by their text, so that the order in which events arrived plays no part. */
export function byCountThenText<Row>(
  countOf: (row: Row) => number,
  textOf: (row: Row) => string | null,
): (a: Row, b: Row) => number {
  return (a, b) => countOf(b) - countOf(a) || ((textOf(a) ?? '') < (textOf(b) ?? '') ? -1 : 1);
}
