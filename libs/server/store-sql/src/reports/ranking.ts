import type { Transaction } from '@tidemark/database';
import { NO_TEXT, unpackError } from '@tidemark/events';
import type { BreakdownRow, FigureName, Ranking, TextKey } from '@tidemark/query';
import { kindOfKey } from './compiler';
import type { SiteTexts } from './site-texts';

/** More rows than this with one and the same figure stay in order of first appearance: their texts are not all read. */
const MAX_TIES_BY_TEXT = 5000;

/** The rows of a breakdown. */
export interface RankedRows {
  tx: Transaction;
  texts: SiteTexts;
  by: TextKey;
  /** The dictionary id of the row's value. */
  keyOf: (row: number) => number;
  figureOf: (name: FigureName, row: number) => number | null;
  /** The dictionary id of the latest error's message and stack. */
  detailOf: (row: number) => number;
}

interface Scored {
  row: number;
  key: number;
  score: number;
}

/** The message and stack of each error group's latest occurrence. */
export async function latestErrors(
  { tx, texts, detailOf }: RankedRows,
  rows: number[],
): Promise<BreakdownRow['latest'][]> {
  const ids = rows.map(detailOf);
  const details = await texts.textsOf(tx, ids);
  return ids.map((id) => unpackError(details.get(id) ?? null));
}

async function searched(source: RankedRows, rows: number[], search: string): Promise<number[]> {
  const { tx, texts, by, keyOf } = source;
  if (by === 'errorGroup') {
    const errors = await latestErrors(source, rows);
    return rows.filter((_, index) => errors[index]?.message.toLowerCase().includes(search.toLowerCase()));
  }
  const ids = await texts.search(tx, kindOfKey(by), [search]);
  return rows.filter((row) => ids.has(keyOf(row)));
}

/** All rows that the ranking keeps. */
export async function keptRows(source: RankedRows, all: number[], ranking: Ranking): Promise<number[]> {
  const { tx, texts, by, keyOf, figureOf } = source;
  const { among, except, withoutUnknown, search, atLeast } = ranking;
  let rows = withoutUnknown ? all.filter((row) => keyOf(row) !== NO_TEXT) : all;
  const keep = async (values: (string | null)[], listed: boolean): Promise<void> => {
    const ids = await texts.find(tx, kindOfKey(by), values);
    rows = rows.filter((row) => ids.has(keyOf(row)) === listed);
  };
  if (among) await keep(among, true);
  if (except) await keep(except, false);
  if (search) rows = await searched(source, rows, search);
  return atLeast ? rows.filter((row) => (figureOf(atLeast[0], row) ?? 0) >= atLeast[1]) : rows;
}

/** The `count` rows with the lowest scores and all that tie with the last, in order. */
function lowest(count: number, rows: Scored[]): Scored[] {
  const worst = rows.sort((a, b) => a.score - b.score || a.key - b.key)[count - 1]?.score ?? Infinity;
  return rows.filter(({ score }) => score <= worst);
}

/** Like `lowest`, but most rows cost one comparison: a page is mostly a tiny part of them. */
function best(count: number, rows: number[], keyOf: RankedRows['keyOf'], scoreOf: (row: number) => number): Scored[] {
  let candidates: Scored[] = [];
  let worst = Infinity;
  let room = 2 * count;
  for (const row of rows) {
    const score = scoreOf(row);
    if (score > worst || candidates.push({ row, key: keyOf(row), score }) < room) continue;
    candidates = lowest(count, candidates);
    worst = candidates.at(-1)?.score ?? Infinity;
    room = 2 * candidates.length;
  }
  return lowest(count, candidates);
}

/** The runs of equal scores that reach into the page, and the rank at which the first begins. */
function runsOnPage(ranked: Scored[], { offset, limit }: Ranking): { runs: Scored[][]; firstRank: number } {
  let firstRank = offset;
  while (firstRank > 0 && ranked[firstRank - 1]?.score === ranked[offset]?.score) firstRank--;
  const runs: Scored[][] = [];
  for (let from = firstRank, to = from; from < Math.min(offset + limit, ranked.length); from = to) {
    while (ranked[to]?.score === ranked[from]?.score) to++;
    runs.push(ranked.slice(from, to));
  }
  return { runs, firstRank };
}

/** One page of the rows in rank order. Rows without the figure come last, and equal rows go by their text. */
export async function pageOfRows(source: RankedRows, rows: number[], ranking: Ranking): Promise<number[]> {
  const { by, ascending, offset, limit } = ranking;
  if (limit === 0 || offset >= rows.length) return [];
  const scoreOf = (row: number): number => {
    const figure = source.figureOf(by, row);
    return figure === null ? Number.MAX_VALUE : ascending ? figure : -figure;
  };
  const { runs, firstRank } = runsOnPage(best(offset + limit, rows, source.keyOf, scoreOf), ranking);
  const ties = runs.filter((run) => run.length > 1 && run.length <= MAX_TIES_BY_TEXT);
  const texts = await source.texts.textsOf(
    source.tx,
    ties.flat().map(({ key }) => key),
  );
  const textOf = ({ key }: Scored): string => texts.get(key) ?? '';
  for (const run of ties) run.sort((a, b) => (textOf(a) < textOf(b) ? -1 : 1));
  const skipped = offset - firstRank;
  return runs
    .flat()
    .slice(skipped, skipped + limit)
    .map(({ row }) => row);
}
