import type { Transaction } from '@tidemark/database';
import { type Grain, keyOfPeriod, OF_PERIOD, type Period } from '../periods';
import { nameOfSubject, type Subject } from './subjects';

/** Each subject's encoded panel. */
export type Rollups = Map<Subject, Buffer[]>;

export async function replaceRollups(tx: Transaction, period: Period, rollups: Rollups): Promise<void> {
  const key = keyOfPeriod(period);
  await tx.run(`DELETE FROM rollups ${OF_PERIOD}`, key);
  await tx.insertNew(
    'rollups',
    ['site_id', 'grain', 'first_day', 'subject', 'part', 'data'],
    [...rollups].flatMap(([subject, parts]) => parts.map((data, part) => [...key, nameOfSubject(subject), part, data])),
  );
}

export function readRollups(
  tx: Transaction,
  { siteId, grain, subject }: { siteId: number; grain: Grain; subject: Subject },
  firstDays: number[],
): Promise<[firstDay: number, part: Uint8Array][]> {
  return tx.listsIn(
    'SELECT first_day, data FROM rollups WHERE site_id = ? AND grain = ? AND subject = ? AND first_day IN',
    [siteId, grain, nameOfSubject(subject)],
    firstDays,
  );
}
