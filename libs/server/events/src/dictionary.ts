import type { Database, Transaction } from '@tidemark/database';
import { matchesPattern } from '@tidemark/dto';
import { LRUCache } from 'lru-cache';
import { digestText } from './digest';
import { lockTexts, spareTexts, sweepStateForWriter } from './sweep-state';

/** Reports show and search pages, labels, and the names and values of properties. The rest of an event is raw. */
export const TextKind = { page: 0, label: 1, raw: 2, property: 3 } as const;
export type TextKind = (typeof TextKind)[keyof typeof TextKind];

/** The id that stands for none or unknown. */
export const NO_TEXT = 0;

export type IdOf = (kind: TextKind, text: string | null | undefined) => number;

interface TextRow {
  id: number;
  value: string;
}

const PAGES_PER_READ = 10_000;
const CACHE_BYTES = 8_000_000;
const bytesOf = (text: string): number => 100 + 2 * text.length;
const lowerCaseOf = (text: string): Buffer => Buffer.from(text.toLowerCase());

/** Gives each of a site's texts a small number. An entry never changes and an id is never given twice, so every process may cache them until a sweep. */
export class Dictionary {
  private static readonly byDatabase = new WeakMap<Database, Dictionary>();

  private readonly ids = new LRUCache<string, number>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (_, key) => bytesOf(key),
  });
  private readonly texts = new LRUCache<number, string>({ maxSize: CACHE_BYTES, sizeCalculation: bytesOf });

  static of(database: Database): Dictionary {
    const dictionary = Dictionary.byDatabase.get(database) ?? new Dictionary();
    Dictionary.byDatabase.set(database, dictionary);
    return dictionary;
  }

  /**
   * Builds something out of ids for each item. The ids that are not at hand are looked up or added together, and the
   * items that asked for them are built once more.
   */
  async mapWithIds<Item, Result>(
    tx: Transaction,
    siteId: number,
    items: readonly Item[],
    build: (item: Item, idOf: IdOf) => Result,
  ): Promise<Result[]> {
    const { epoch, isRunning } = await sweepStateForWriter(tx, siteId);
    const byText = (): Map<string, number> => new Map();
    const known = [byText(), byText(), byText(), byText()] as const;
    const missing = new Map<TextKind, string[]>();
    const incomplete = new Set<number>();
    let current = 0;
    const idOf: IdOf = (kind, text) => {
      if (text === null || text === undefined) return NO_TEXT;
      let id = known[kind].get(text);
      if (id === undefined) {
        id = this.ids.get(`${siteId} ${epoch} ${kind} ${text}`) ?? NO_TEXT;
        known[kind].set(text, id);
        if (id === NO_TEXT && !missing.get(kind)?.push(text)) missing.set(kind, [text]);
      }
      if (id === NO_TEXT) incomplete.add(current);
      return id;
    };

    const results: Result[] = [];
    for (; current < items.length; current++) results.push(build(items[current] as Item, idOf));
    for (const [kind, texts] of missing) {
      if (isRunning) await lockTexts(tx, siteId);
      const ids = await this.findOrAdd(tx, siteId, kind, texts);
      if (isRunning) await spareTexts(tx, siteId, ids.values());
      for (const [text, id] of ids) known[kind].set(text, id);
      tx.afterCommit(() => ids.forEach((id, text) => this.ids.set(`${siteId} ${epoch} ${kind} ${text}`, id)));
    }
    for (const index of [...incomplete]) results[index] = build(items[index] as Item, idOf);
    return results;
  }

  /** The ids of those of the texts that the site has. */
  async find(tx: Transaction, siteId: number, kind: TextKind, texts: string[]): Promise<Map<string, number>> {
    const rows = await tx.allIn<TextRow>(
      'SELECT id, value FROM texts WHERE site_id = ? AND kind = ? AND digest IN',
      [siteId, kind],
      texts.map(digestText),
    );
    const ids = new Map(rows.map(({ id, value }) => [value, id]));
    // A lone surrogate has no UTF-8 form, and comes back as a replacement character.
    for (const text of texts) if (!text.isWellFormed()) alias(ids, text.toWellFormed(), text);
    return ids;
  }

  /** The ids of the texts that contain any of the parts, whatever its case. */
  async search(tx: Transaction, siteId: number, kind: TextKind, parts: string[]): Promise<number[]> {
    if (parts.length === 0) return [];
    const containsAny = parts.map(() => 'INSTR(lower_case, ?) > 0').join(' OR ');
    const rows = await tx.all<{ id: number }>(
      `SELECT id FROM texts WHERE site_id = ? AND kind = ? AND (${containsAny})`,
      [siteId, kind, ...parts.map(lowerCaseOf)],
    );
    return rows.map(({ id }) => id);
  }

  /** The ids of the pages that fit a pattern. The database narrows them down by its longest literal part. */
  async pagesFitting(tx: Transaction, siteId: number, pattern: string, betweenReads: () => void): Promise<number[]> {
    const literal = pattern.split('*').reduce((longest, part) => (part.length > longest.length ? part : longest));
    const ids: number[] = [];
    for (let after: Uint8Array | undefined = Buffer.alloc(1); after;) {
      betweenReads();
      const rows: (TextRow & { digest: Uint8Array })[] = await tx.all(
        `SELECT id, digest, value FROM texts WHERE site_id = ? AND kind = ? AND digest > ? AND INSTR(value, ?) > 0
         ORDER BY digest LIMIT ${PAGES_PER_READ}`,
        [siteId, TextKind.page, after, literal.toWellFormed()],
      );
      for (const { id, value } of rows) if (matchesPattern(pattern, value)) ids.push(id);
      after = rows[PAGES_PER_READ - 1]?.digest;
    }
    return ids;
  }

  async textsOf(tx: Transaction, ids: Iterable<number>): Promise<Map<number, string>> {
    const texts = new Map<number, string>();
    const missing = new Set<number>();
    for (const id of ids) {
      if (id === NO_TEXT || texts.has(id)) continue;
      const text = this.texts.get(id);
      if (text === undefined) missing.add(id);
      else texts.set(id, text);
    }
    const rows = await tx.allIn<TextRow>('SELECT id, value FROM texts WHERE id IN', [], missing);
    for (const { id, value } of rows) texts.set(id, value);
    tx.afterCommit(() => rows.forEach(({ id, value }) => this.texts.set(id, value)));
    return texts;
  }

  private async findOrAdd(
    tx: Transaction,
    siteId: number,
    kind: TextKind,
    texts: string[],
  ): Promise<Map<string, number>> {
    const ids = await this.find(tx, siteId, kind, texts);
    const unknown = texts.filter((text) => !ids.has(text));
    await tx.insertNew(
      'texts',
      ['site_id', 'kind', 'digest', 'value', 'lower_case'],
      unknown.map((text) => [
        siteId,
        kind,
        digestText(text),
        text.toWellFormed(),
        kind === TextKind.raw ? null : lowerCaseOf(text),
      ]),
    );
    return new Map([...ids, ...(await this.find(tx, siteId, kind, unknown))]);
  }
}

function alias(ids: Map<string, number>, stored: string, given: string): void {
  const id = ids.get(stored);
  if (id !== undefined) ids.set(given, id);
}
