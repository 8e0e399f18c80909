import type { Transaction } from '@tidemark/database';
import { matchesPattern } from '@tidemark/dto';
import { type Dictionary, NO_TEXT, TextKind } from '@tidemark/events';
import type { TextList } from '../segments/build-segment';

/** Far above any id in the database. */
const FIRST_TEMPORARY_ID = 2 ** 48;

/** A site's dictionary as one report sees it. Texts of unsaved sessions get ids that last as long as the report. */
export class SiteTexts {
  private readonly temporaryIds = new Map<TextKind, Map<string, number>>();
  private readonly temporaryTexts: string[] = [];

  constructor(
    private readonly dictionary: Dictionary,
    private readonly siteId: number,
  ) {}

  /** Writes nothing. All calls must come before the first lookup. */
  async idsOf(tx: Transaction, lists: TextList[]): Promise<number[][]> {
    const ids: number[][] = [];
    for (const { kind, texts } of lists) {
      const stored = await this.dictionary.find(tx, this.siteId, kind, texts);
      ids.push(texts.map((text) => stored.get(text) ?? this.temporaryId(kind, text.toWellFormed())));
    }
    return ids;
  }

  async find(tx: Transaction, kind: TextKind, values: (string | null)[]): Promise<Set<number>> {
    const texts = values.filter((value) => value !== null);
    const stored = await this.dictionary.find(tx, this.siteId, kind, texts);
    const temporary = texts.flatMap((text) => this.temporaryIds.get(kind)?.get(text.toWellFormed()) ?? []);
    return new Set([...stored.values(), ...temporary, ...(values.includes(null) ? [NO_TEXT] : [])]);
  }

  /** The texts that contain any of the parts, whatever its case. */
  async search(tx: Transaction, kind: TextKind, parts: string[]): Promise<Set<number>> {
    const containsAny = (text: string): boolean =>
      parts.some((part) => text.toLowerCase().includes(part.toLowerCase()));
    return this.withTemporary(await this.dictionary.search(tx, this.siteId, kind, parts), kind, containsAny);
  }

  async pagesFitting(tx: Transaction, pattern: string, betweenReads: () => void): Promise<Set<number>> {
    if (!pattern.includes('*')) return this.find(tx, TextKind.page, [pattern]);
    const stored = await this.dictionary.pagesFitting(tx, this.siteId, pattern, betweenReads);
    return this.withTemporary(stored, TextKind.page, (page) => matchesPattern(pattern, page));
  }

  async textsOf(tx: Transaction, ids: Iterable<number>): Promise<Map<number, string>> {
    const all = [...ids];
    const texts = await this.dictionary.textsOf(
      tx,
      all.filter((id) => id < FIRST_TEMPORARY_ID),
    );
    for (const id of all)
      if (id >= FIRST_TEMPORARY_ID) texts.set(id, this.temporaryTexts[id - FIRST_TEMPORARY_ID] ?? '');
    return texts;
  }

  private withTemporary(stored: number[], kind: TextKind, isWanted: (text: string) => boolean): Set<number> {
    const ids = new Set(stored);
    for (const [text, id] of this.temporaryIds.get(kind) ?? []) if (isWanted(text)) ids.add(id);
    return ids;
  }

  private temporaryId(kind: TextKind, text: string): number {
    const ids = this.temporaryIds.get(kind) ?? new Map<string, number>();
    const id = ids.get(text) ?? FIRST_TEMPORARY_ID + this.temporaryTexts.push(text) - 1;
    this.temporaryIds.set(kind, ids.set(text, id));
    return id;
  }
}
