import { type Dictionary, NO_TEXT, type Transaction } from '@tidemark/database';
import type { Dimension, Filter } from '@tidemark/dto';
import { goalFilterOf } from '../goals/goal-filter';
import { indexOfDimension, kindOfDimension } from '../sessions/dimensions';
import type { Hit } from '../sessions/session';
import type { Scope } from './question';

/** A scope's filters, turned from texts into dictionary ids. */
export interface Sieve {
  keepsSession(dimensions: number[]): boolean;
  /** Whether a session with these hits passes the filters on goals. */
  keepsHits(hits: Hit[]): boolean;
  keepsPage(page: number): boolean;
}

async function idsMatching(
  tx: Transaction,
  dictionary: Dictionary,
  siteId: number,
  filter: Filter & { dimension: Dimension },
): Promise<Set<number>> {
  const kind = kindOfDimension(filter.dimension);
  const texts = filter.values.filter((value) => value !== null);
  const ids = new Set<number>(filter.values.includes(null) ? [NO_TEXT] : []);
  if (filter.operator.endsWith('CONTAINS')) {
    for (const id of await dictionary.search(tx, siteId, kind, texts)) ids.add(id);
  } else {
    for (const id of (await dictionary.find(tx, siteId, kind, texts)).values()) ids.add(id);
  }
  return ids;
}

export async function sieveOf(
  tx: Transaction,
  dictionary: Dictionary,
  { siteId, filters }: Scope,
  checkTime: () => void,
): Promise<Sieve> {
  const ofPages: { ids: Set<number>; keeps: boolean }[] = [];
  const ofSessions: { ids: Set<number>; keeps: boolean; index: number }[] = [];
  for (const { dimension, operator, values } of filters) {
    checkTime();
    if (dimension === 'GOAL') continue;
    const filter = { dimension, operator, values };
    const test = { ids: await idsMatching(tx, dictionary, siteId, filter), keeps: !filter.operator.includes('NOT') };
    if (filter.dimension === 'PAGE') ofPages.push(test);
    else ofSessions.push({ ...test, index: indexOfDimension(filter.dimension) });
  }
  return {
    keepsSession: (dimensions) =>
      ofSessions.every(({ ids, keeps, index }) => ids.has(dimensions[index] ?? NO_TEXT) === keeps),
    keepsHits: await goalFilterOf({ tx, dictionary, siteId, checkTime }, filters),
    keepsPage: (page) => ofPages.every(({ ids, keeps }) => ids.has(page) === keeps),
  };
}
