import { ConflictError, type Transaction } from '@tidemark/database';

// A sweep erases the texts that nothing names any more, while events keep arriving. It begins a new epoch, which makes
// every process forget the ids that it has cached. While it runs, a writer notes each text that it looks up, and the
// sweep spares those.

/** A writer that takes longer checks that no sweep has begun meanwhile. */
const SLOW_WRITE_MS = 1000;
/** How long a sweep waits for the writers of the epoch before it, where several can write at once. */
export const WRITERS_GRACE_MS = 5000;

export interface SweepState {
  epoch: number;
  isRunning: boolean;
}

async function readState(tx: Transaction, siteId: number): Promise<SweepState> {
  const [row] = await tx.lists<[number, number | null]>('SELECT epoch, alive_at FROM text_sweeps WHERE site_id = ?', [
    siteId,
  ]);
  return { epoch: row?.[0] ?? 0, isRunning: typeof row?.[1] === 'number' };
}

/** For a transaction that is about to store ids of texts. */
export async function sweepStateForWriter(tx: Transaction, siteId: number): Promise<SweepState> {
  const began = performance.now();
  const state = await readState(tx, siteId);
  tx.beforeCommit(async () => {
    if (performance.now() - began < SLOW_WRITE_MS || (await readState(tx, siteId)).epoch === state.epoch) return;
    throw new ConflictError('Unused texts are being erased.');
  });
  return state;
}

/** Keeps a writer's lookup and a sweep's deletion apart. */
export const lockTexts = (tx: Transaction, siteId: number): Promise<void> => tx.lock('texts', siteId);

export async function spareTexts(tx: Transaction, siteId: number, ids: Iterable<number>): Promise<void> {
  await tx.insertNew(
    'spared_texts',
    ['site_id', 'text_id'],
    Array.from(ids, (id) => [siteId, id]),
  );
}

/** For a transaction that deletes events. */
export async function requestSweep(tx: Transaction, siteId: number): Promise<void> {
  await tx.insertNew('text_sweeps', ['site_id', 'requested', 'done', 'epoch'], [[siteId, 0, 0, 0]]);
  await tx.run('UPDATE text_sweeps SET requested = requested + 1 WHERE site_id = ?', [siteId]);
}

/** For a transaction that moves events, which a sweep that goes from day to day might then miss. */
export async function cancelSweep(tx: Transaction, siteId: number): Promise<void> {
  await lockTexts(tx, siteId);
  await tx.run('UPDATE text_sweeps SET epoch = epoch + 1, alive_at = NULL WHERE site_id = ? AND alive_at IS NOT NULL', [
    siteId,
  ]);
}
