import type { Transaction } from '@tidemark/database';
import type { Dimension, Filter } from '@tidemark/dto';
import { type Dictionary, NO_TEXT } from '@tidemark/events';
import { goalFilterOf } from '../goals/goal-filter';
import { indexOfDimension, kindOfDimension } from '../sessions/dimensions';
import type { Hit } from '../sessions/session';
import type { Scope } from './question';

interface IdTest {
  ids: Set<number>;
  keeps: boolean;
  dimension: Dimension;
  /** The place of the dimension among a session's, unless it is the page. */
  index: number;
}

/** One row of a breakdown. */
export interface BreakdownRow {
  dimension: Dimension;
  key: number;
}

/** A scope's filters, turned from texts into dictionary ids. */
export class Sieve {
  constructor(
    private readonly ofSessions: IdTest[],
    private readonly ofPages: IdTest[],
    /** Whether a session with these hits passes the filters on goals. */
    readonly keepsHits: (hits: Hit[]) => boolean,
    /** Set if the filters keep just what this row counts. */
    readonly soleRow: BreakdownRow | undefined,
  ) {}

  keepsSession(dimensions: number[]): boolean {
    for (const test of this.ofSessions)
      if (test.ids.has(dimensions[test.index] ?? NO_TEXT) !== test.keeps) return false;
    return true;
  }

  keepsPage(page: number): boolean {
    for (const test of this.ofPages) if (test.ids.has(page) !== test.keeps) return false;
    return true;
  }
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

function rowKeptBy({ ids, keeps, dimension }: IdTest): BreakdownRow | undefined {
  const [key] = ids;
  return keeps && key !== undefined && ids.size === 1 ? { dimension, key } : undefined;
}

export async function sieveOf(
  tx: Transaction,
  dictionary: Dictionary,
  { siteId, filters }: Scope,
  checkTime: () => void,
): Promise<Sieve> {
  const ofPages: IdTest[] = [];
  const ofSessions: IdTest[] = [];
  for (const { dimension, operator, values } of filters) {
    checkTime();
    if (dimension === 'GOAL') continue;
    const ids = await idsMatching(tx, dictionary, siteId, { dimension, operator, values });
    const keeps = !operator.includes('NOT');
    if (dimension === 'PAGE') ofPages.push({ ids, keeps, dimension, index: -1 });
    else ofSessions.push({ ids, keeps, dimension, index: indexOfDimension(dimension) });
  }
  const keepsHits = await goalFilterOf({ tx, dictionary, siteId, checkTime }, filters);
  const soleTest = filters.length === 1 ? (ofSessions[0] ?? ofPages[0]) : undefined;
  return new Sieve(ofSessions, ofPages, keepsHits, soleTest && rowKeptBy(soleTest));
}
