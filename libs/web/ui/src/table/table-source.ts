import { REPORT_LIMITS } from '@tidemark/dto';
import type { Column, Row, Sort } from './table-model';

export interface PageRequest {
  search: string;
  /** Without one, the source's own order. */
  sort?: Sort;
  offset: number;
  limit: number;
}

export interface Page {
  rows: Row[];
  /** The rows that match, on all pages. */
  count: number;
}

/** All the rows behind a panel, a page at a time. */
export interface TableSource {
  title: string;
  columns: Column[];
  sort?: Sort;
  load(request: PageRequest, abort: AbortSignal): Promise<Page>;
  /** A quicker way to a panel's rows than `load`, which must also count them all. */
  firstRows?(limit: number, abort: AbortSignal): Promise<Row[]>;
}

const collator = new Intl.Collator(undefined, { numeric: true });

function compareRows({ column, descending }: Sort): (a: Row, b: Row) => number {
  const valueOf = (row: Row): string | number | null =>
    column === 0 ? (row.key ?? row.label) : (row.cells[column - 1]?.value ?? null);
  return (rowA, rowB) => {
    const [a, b] = [valueOf(rowA), valueOf(rowB)];
    // Rows without a value come last in either order.
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
    return descending ? -order : order;
  };
}

/** Searches, sorts and pages in the browser. The rows are fetched once. */
export function localSource(
  title: string,
  columns: Column[],
  allRows: (abort: AbortSignal) => Row[] | Promise<Row[]>,
): TableSource {
  let all: Row[] | undefined;
  return {
    title,
    columns,
    async load({ search, sort, offset, limit }, abort) {
      all ??= await allRows(abort);
      const found = all.filter(({ label }) => label.toLowerCase().includes(search.toLowerCase()));
      if (sort) found.sort(compareRows(sort));
      return { rows: found.slice(offset, offset + limit), count: found.length };
    },
  };
}

/**
 * For rows that the server can page, but not search or sort. A panel's first rows cost one small request;
 * all are fetched only for the full table.
 */
export function pagedSource(
  title: string,
  columns: Column[],
  read: (paging: { offset: number; limit: number }, abort: AbortSignal) => Promise<Row[]>,
): TableSource {
  const all = localSource(title, columns, (abort) =>
    readAll(REPORT_LIMITS.rows, (offset, limit) => read({ offset, limit }, abort)),
  );
  return { ...all, firstRows: (limit, abort) => read({ offset: 0, limit }, abort) };
}

/** Reads pages until one is not full. */
export async function readAll<T>(
  limit: number,
  readPage: (offset: number, limit: number) => Promise<T[]>,
): Promise<T[]> {
  const all: T[] = [];
  for (;;) {
    const page = await readPage(all.length, limit);
    all.push(...page);
    if (page.length < limit) return all;
  }
}
