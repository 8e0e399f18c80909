import { setTimeout as sleep } from 'node:timers/promises';
import { type Database, type Transaction, type Value, yieldToWriters } from '@tidemark/database';
import { TextKind } from './dictionary';
import { lockTexts, WRITERS_GRACE_MS } from './sweep-state';

/** A sweep that has given no sign of life for this long has died, and another takes its place. */
const DEAD_MS = 20_000;
const SIGN_OF_LIFE_MS = 2000;
const TEXTS_PER_STEP = 2000;
const ID_COLUMNS = ['page_id', 'link_id', 'referrer_id', 'client_id', 'detail_id'];
const IS_DUE = `requested > done AND (alive_at IS NULL OR ABS(alive_at - ?) > ${DEAD_MS})`;

/**
 * An erased text leaves an empty row that belongs to no site. Deleting it would make SQLite move its neighbours to
 * other pages, and leave copies of them behind that no later erasure could reach.
 */
const BLANK = "UPDATE texts SET site_id = 0, kind = 0, digest = CAST(id AS CHAR), value = '', lower_case = NULL";

/** For a site that has been deleted. Returns how many it erased. */
export function eraseTextsOfSite(tx: Transaction, siteId: number, limit: number): Promise<number> {
  return tx.run(`${BLANK} WHERE site_id = ? LIMIT ${limit}`, [siteId]);
}

export async function sitesToSweep(database: Database): Promise<number[]> {
  const sql = `SELECT site_id FROM text_sweeps JOIN sites ON sites.id = site_id WHERE ${IS_DUE}`;
  return (await database.read((tx) => tx.lists<[number]>(sql, [Date.now()]))).flat();
}

/** A set of ids that takes a bit for each. A Set would take 40 bytes, and holds no more than 16 million. */
class IdSet {
  private readonly blocks = new Map<number, Uint8Array>();

  add(id: number): void {
    const key = Math.floor(id / 4096);
    let block = this.blocks.get(key);
    if (!block) this.blocks.set(key, (block = new Uint8Array(512)));
    block[(id & 4095) >> 3] = (block[(id & 4095) >> 3] ?? 0) | (1 << (id & 7));
  }

  has(id: number): boolean {
    return (((this.blocks.get(Math.floor(id / 4096))?.[(id & 4095) >> 3] ?? 0) >> (id & 7)) & 1) === 1;
  }
}

/** Erases those of a site's texts that have not been named as in use. See sweep-state.ts for its rules. */
export class TextSweep {
  private readonly inUse = new IdSet();
  private aliveAt = performance.now();

  private constructor(
    private readonly database: Database,
    private readonly siteId: number,
    private readonly claim: { epoch: number; requested: number },
  ) {}

  /** Undefined if none is due, or another process is at it. */
  static async begin(database: Database, siteId: number): Promise<TextSweep | undefined> {
    const claim = await database.write(async (tx) => {
      await lockTexts(tx, siteId);
      const sql = `UPDATE text_sweeps SET epoch = epoch + 1, alive_at = ? WHERE site_id = ? AND ${IS_DUE}`;
      if (!(await tx.run(sql, [Date.now(), siteId, Date.now()]))) return undefined;
      await tx.run('DELETE FROM spared_texts WHERE site_id = ?', [siteId]);
      return tx.first<TextSweep['claim']>('SELECT epoch, requested FROM text_sweeps WHERE site_id = ?', [siteId]);
    });
    if (claim && !database.dialect.hasOneConnection) await sleep(WRITERS_GRACE_MS);
    return claim && new TextSweep(database, siteId, claim);
  }

  keep(ids: Iterable<number>): void {
    for (const id of ids) this.inUse.add(id);
  }

  async keepThoseOfEvents(day: number): Promise<void> {
    const sql = ID_COLUMNS.map((column) => `SELECT DISTINCT ${column} FROM events WHERE site_id = ? AND day = ?`).join(
      ' UNION ALL ',
    );
    const values = ID_COLUMNS.flatMap(() => [this.siteId, day]);
    for (const [id] of await this.database.read((tx) => tx.lists<[number | null]>(sql, values)))
      this.inUse.add(id ?? 0);
    if (performance.now() - this.aliveAt > SIGN_OF_LIFE_MS) await this.database.derive((tx) => this.holdsClaim(tx));
  }

  /** Does nothing more once the sweep has been cancelled. It is then still due. */
  async eraseTheRest(): Promise<void> {
    const { database, siteId, claim } = this;
    for (const kind of Object.values(TextKind)) {
      for await (const unused of this.unusedTexts(kind)) {
        if (!(await database.write((tx) => this.erase(tx, unused)))) return;
        await yieldToWriters();
      }
    }
    // A long backup may be reading. The sweep is then run again.
    const done = (await database.eraseDeletedRows()) ? claim.requested : claim.requested - 1;
    await database.write(async (tx) => {
      if (!(await this.holdsClaim(tx))) return;
      await tx.run('UPDATE text_sweeps SET done = ?, alive_at = NULL WHERE site_id = ?', [done, siteId]);
      await tx.run('DELETE FROM spared_texts WHERE site_id = ?', [siteId]);
    });
  }

  private async *unusedTexts(kind: TextKind): AsyncGenerator<number[]> {
    const sql = `SELECT id, digest FROM texts WHERE site_id = ? AND kind = ? AND digest > ? ORDER BY digest LIMIT ${TEXTS_PER_STEP}`;
    for (let after: Uint8Array | undefined = Buffer.alloc(1); after;) {
      const values: Value[] = [this.siteId, kind, after];
      const rows: [number, Uint8Array][] = await this.database.read((tx) => tx.lists(sql, values));
      const unused = rows.map(([id]) => id).filter((id) => !this.inUse.has(id));
      if (unused.length > 0 || performance.now() - this.aliveAt > SIGN_OF_LIFE_MS) yield unused;
      after = rows[TEXTS_PER_STEP - 1]?.[1];
    }
  }

  private async erase(tx: Transaction, ids: number[]): Promise<boolean> {
    if (!(await this.holdsClaim(tx))) return false;
    const sql = 'SELECT text_id FROM spared_texts WHERE site_id = ? AND text_id IN';
    const spared = new Set((await tx.listsIn<[number]>(sql, [this.siteId], ids)).flat());
    await tx.allIn(
      `${BLANK} WHERE id IN`,
      [],
      ids.filter((id) => !spared.has(id)),
    );
    return true;
  }

  private async holdsClaim(tx: Transaction): Promise<boolean> {
    const key = [this.siteId, this.claim.epoch];
    await lockTexts(tx, this.siteId);
    this.aliveAt = performance.now();
    await tx.run('UPDATE text_sweeps SET alive_at = ? WHERE site_id = ? AND epoch = ?', [Date.now(), ...key]);
    return (await tx.first('SELECT 1 FROM text_sweeps WHERE site_id = ? AND epoch = ?', key)) !== undefined;
  }
}
