import type { Transaction } from '@tidemark/database';
import { type Block, decodeBlock, encodeBlock } from './block-format';
import type { SiteDay } from '@tidemark/events';

// A day's sessions are packed into blocks in the order their visitors were first folded. A scan then reads few rows,
// while live traffic only rewrites the day's last few blocks.

const VISITORS_PER_BLOCK = 128;
const BLOCKS_PER_READ = 128;
const OF_DAY = 'WHERE site_id = ? AND day = ?';

interface BlockRow {
  block: number;
  data: Uint8Array;
}

export async function* readBlocks(tx: Transaction, { siteId, day }: SiteDay): AsyncGenerator<Uint8Array[]> {
  for (let after = -1; ;) {
    const rows = await tx.all<BlockRow>(
      `SELECT block, data FROM session_blocks ${OF_DAY} AND block > ? ORDER BY block LIMIT ${BLOCKS_PER_READ}`,
      [siteId, day, after],
    );
    yield rows.map(({ data }) => data);
    after = rows[BLOCKS_PER_READ - 1]?.block ?? -1;
    if (after < 0) return;
  }
}

export async function lastBlockOf(tx: Transaction, { siteId, day }: SiteDay): Promise<number> {
  const sql = `SELECT MAX(block) AS block FROM session_blocks ${OF_DAY}`;
  return (await tx.first<{ block: number | null }>(sql, [siteId, day]))?.block ?? 0;
}

/** Puts these visitors' encoded sessions in place of their old ones, and tells whether that changed anything. */
export async function replaceSessions(tx: Transaction, siteDay: SiteDay, sessions: Block): Promise<boolean> {
  const key = [siteDay.siteId, siteDay.day];
  const placed = await tx.allIn<{ visitor: number; block: number }>(
    `SELECT visitor, block FROM visitor_blocks ${OF_DAY} AND visitor IN`,
    key,
    sessions.keys(),
  );
  const places = new Map(placed.map(({ visitor, block }) => [visitor, block]));
  let last = await lastBlockOf(tx, siteDay);
  const numbers = new Set(places.values()).add(last);
  const rows = await tx.allIn<BlockRow>(`SELECT block, data FROM session_blocks ${OF_DAY} AND block IN`, key, numbers);
  const blocks = new Map(rows.map(({ block, data }) => [block, decodeBlock(data)]));

  const changed = new Map<number, Block>();
  const newcomers: number[][] = [];
  for (const [visitor, bytes] of sessions) {
    let number = places.get(visitor);
    if (number === undefined) {
      number = (blocks.get(last)?.size ?? 0) < VISITORS_PER_BLOCK ? last : ++last;
      newcomers.push([...key, visitor, number]);
    }
    const block = blocks.get(number) ?? new Map<number, Uint8Array>();
    const old = block.get(visitor);
    if (old && Buffer.compare(old, bytes) === 0) continue;
    blocks.set(number, block.set(visitor, bytes));
    changed.set(number, block);
  }

  await tx.insertNew('visitor_blocks', ['site_id', 'day', 'visitor', 'block'], newcomers);
  await tx.allIn(`DELETE FROM session_blocks ${OF_DAY} AND block IN`, key, changed.keys());
  const written = [...changed].map(([number, block]) => [...key, number, encodeBlock(block)]);
  await tx.insertNew('session_blocks', ['site_id', 'day', 'block', 'data'], written);
  return changed.size > 0;
}

export async function deleteSessions(tx: Transaction, { siteId, day }: SiteDay): Promise<void> {
  await tx.run(`DELETE FROM session_blocks ${OF_DAY}`, [siteId, day]);
  await tx.run(`DELETE FROM visitor_blocks ${OF_DAY}`, [siteId, day]);
}
