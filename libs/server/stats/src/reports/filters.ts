import { type Dictionary, NO_TEXT, type Transaction } from '@tidemark/database';
import type { Filter } from '@tidemark/dto';
import { indexOfDimension, kindOfDimension } from '../sessions/dimensions';
import type { Scope } from './question';

/** A scope's filters, turned from texts into dictionary ids. */
export interface Sieve {
  keepsSession(dimensions: number[]): boolean;
  keepsPage(page: number): boolean;
}

async function idsMatching(
  tx: Transaction,
  dictionary: Dictionary,
  siteId: number,
  filter: Filter,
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
  for (const filter of filters) {
    checkTime();
    const test = { ids: await idsMatching(tx, dictionary, siteId, filter), keeps: !filter.operator.includes('NOT') };
    if (filter.dimension === 'PAGE') ofPages.push(test);
    else ofSessions.push({ ...test, index: indexOfDimension(filter.dimension) });
  }
  return {
    keepsSession: (dimensions) =>
      ofSessions.every(({ ids, keeps, index }) => ids.has(dimensions[index] ?? NO_TEXT) === keeps),
    keepsPage: (page) => ofPages.every(({ ids, keeps }) => ids.has(page) === keeps),
  };
}
