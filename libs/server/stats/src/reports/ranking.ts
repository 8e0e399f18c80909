import type { Transaction } from '@tidemark/database';
import { kindOfGrouping, type TextGrouping } from '../tallies/groupings';
import { type Dictionary, NO_TEXT, unpackError } from '@tidemark/events';
import type { Figures, MetricName } from '../tallies/metrics';
import type { FigureName, Ranking, Row } from './question';

/** More rows than this with one and the same figure stay in order of first appearance: their texts are not all read. */
const MAX_TIES_BY_TEXT = 5000;

export interface Breakdown {
  tx: Transaction;
  dictionary: Dictionary;
  siteId: number;
  by: TextGrouping;
  figuresOf: <Name extends MetricName>(metric: Name, key: number) => Figures[Name];
}

interface Ranked {
  key: number;
  score: number;
}

function readFigure({ figuresOf }: Breakdown, [metric, name]: FigureName, key: number): number | null {
  return (figuresOf(metric, key) as unknown as Record<string, number | null>)[name] ?? null;
}

/** The message and stack of each error group's latest occurrence. */
export async function latestErrors({ tx, dictionary, figuresOf }: Breakdown, keys: number[]): Promise<Row['latest'][]> {
  const ids = keys.map((key) => figuresOf('errors', key).latestDetail);
  const details = await dictionary.textsOf(tx, ids);
  return ids.map((id) => unpackError(details.get(id) ?? null));
}

async function searched(breakdown: Breakdown, keys: number[], search: string): Promise<number[]> {
  const { tx, dictionary, siteId, by } = breakdown;
  if (by === 'errorGroup') {
    const errors = await latestErrors(breakdown, keys);
    return keys.filter((_, index) => errors[index]?.message.toLowerCase().includes(search.toLowerCase()));
  }
  const ids = new Set(await dictionary.search(tx, siteId, kindOfGrouping(by), [search]));
  return keys.filter((key) => ids.has(key));
}

/** The keys of all rows that the ranking keeps. */
export async function keptKeys(breakdown: Breakdown, all: number[], ranking: Ranking): Promise<number[]> {
  const { tx, dictionary, siteId, by } = breakdown;
  const { only, among, except, withoutUnknown, search, atLeast } = ranking;
  let keys = withoutUnknown ? all.filter((key) => key !== NO_TEXT) : all;
  const keep = async (values: string[], listed: boolean): Promise<void> => {
    const ids = new Set((await dictionary.find(tx, siteId, kindOfGrouping(by), values)).values());
    keys = keys.filter((key) => ids.has(key) === listed);
  };
  if (only !== undefined) await keep([only], true);
  if (among) await keep(among, true);
  if (except) await keep(except, false);
  if (search) keys = await searched(breakdown, keys, search);
  return atLeast ? keys.filter((key) => (readFigure(breakdown, atLeast[0], key) ?? 0) >= atLeast[1]) : keys;
}

/** The `count` rows with the lowest scores and all that tie with the last, in order. */
function lowest(count: number, rows: Ranked[]): Ranked[] {
  const worst = rows.sort((a, b) => a.score - b.score || a.key - b.key)[count - 1]?.score ?? Infinity;
  return rows.filter(({ score }) => score <= worst);
}

/** Like `lowest`, but most keys cost one comparison: a page is mostly a tiny part of them. */
function best(count: number, keys: number[], scoreOf: (key: number) => number): Ranked[] {
  let candidates: Ranked[] = [];
  let worst = Infinity;
  let room = 2 * count;
  for (const key of keys) {
    const score = scoreOf(key);
    if (score > worst || candidates.push({ key, score }) < room) continue;
    candidates = lowest(count, candidates);
    worst = candidates.at(-1)?.score ?? Infinity;
    room = 2 * candidates.length;
  }
  return lowest(count, candidates);
}

/** The runs of equal scores that reach into the page, and the rank at which the first begins. */
function runsOnPage(ranked: Ranked[], { offset, limit }: Ranking): { runs: Ranked[][]; firstRank: number } {
  let firstRank = offset;
  while (firstRank > 0 && ranked[firstRank - 1]?.score === ranked[offset]?.score) firstRank--;
  const runs: Ranked[][] = [];
  for (let from = firstRank, to = from; from < Math.min(offset + limit, ranked.length); from = to) {
    while (ranked[to]?.score === ranked[from]?.score) to++;
    runs.push(ranked.slice(from, to));
  }
  return { runs, firstRank };
}

/** One page of the keys in rank order. Rows without the figure come last, and equal rows go by their text. */
export async function pageOfKeys(breakdown: Breakdown, keys: number[], ranking: Ranking): Promise<number[]> {
  const { by, ascending, offset, limit } = ranking;
  if (limit === 0 || offset >= keys.length) return [];
  const scoreOf = (key: number): number => {
    const figure = readFigure(breakdown, by, key);
    return figure === null ? Number.MAX_VALUE : ascending ? figure : -figure;
  };
  const ranked = best(offset + limit, keys, scoreOf);

  const { runs, firstRank } = runsOnPage(ranked, ranking);
  const ties = runs.filter((run) => run.length > 1 && run.length <= MAX_TIES_BY_TEXT);
  const tiedKeys = ties.flat().map(({ key }) => key);
  const texts = await breakdown.dictionary.textsOf(breakdown.tx, tiedKeys);
  const textOf = ({ key }: Ranked): string => texts.get(key) ?? '';
  for (const run of ties) run.sort((a, b) => (textOf(a) < textOf(b) ? -1 : 1));
  const skipped = offset - firstRank;
  return runs
    .flat()
    .slice(skipped, skipped + limit)
    .map(({ key }) => key);
}
