import type { Database, Transaction } from '@tidemark/database';
import type { StoreScope } from '@tidemark/query';
import type { Period } from '../periods';
import type { Consumer, Scanner } from '../scan/scanner';
import { EncodedSegment, type SegmentBlobs } from '../segments/encoded-segment';
import { MERGE_COLUMNS, mergeSegments } from '../segments/merge-segments';
import { originOf, totalRows } from '../segments/segment';
import { loadSegments, type SegmentHeader, segmentsWithin } from '../segments/segment-rows';
import type { DayQueue } from './day-queue';
import { checkUnchanged } from './day-states';
import { cutDayOf } from './plan';
import type { SiteTexts } from './site-texts';

/** How much one transaction reads. A long one would keep SQLite from reusing its write-ahead log. */
const ROWS_PER_READ = 400_000;
const MAX_DAYS_PER_READ = 128;
const FIRST_DAYS_PER_READ = 4;

export interface LoadedDay {
  day: number;
  /** Oldest first. */
  segments: SegmentBlobs[];
  columns: ReadonlySet<string>;
}

/** Reads the columns that some consumers need, and takes them through each day. */
export class DayReader {
  private readonly columns: Set<string>;
  private readonly columnsToMerge: Set<string>;
  private readonly cutDay: number;
  private daysPerRead = FIRST_DAYS_PER_READ;

  constructor(
    private readonly source: { database: Database; scope: StoreScope; texts: SiteTexts; scanner: Scanner },
    private readonly consumers: Consumer[],
  ) {
    this.columns = source.scanner.columnsFor(consumers);
    this.columnsToMerge = new Set([...this.columns, ...MERGE_COLUMNS]);
    this.cutDay = cutDayOf(source.scope);
  }

  /** Reads a day's stored segments, for unsaved ones to follow them. */
  async loadBefore(tx: Transaction, day: number, unsaved: SegmentBlobs[], hasStored: boolean): Promise<LoadedDay> {
    const { siteId } = this.source.scope;
    const headers = hasStored ? await segmentsWithin(tx, siteId, day, day) : [];
    const stored = await loadSegments(tx, siteId, headers, this.columnsToMerge);
    return { day, segments: [...stored, ...unsaved], columns: this.columnsToMerge };
  }

  /** Takes about as many days as one transaction reads. */
  private async scanNext(queue: DayQueue): Promise<void> {
    for (let days = queue.take(this.daysPerRead); days.length > 0;) {
      const waiting = days;
      const loaded = await this.source.database.read((tx) => this.loadSome(tx, waiting));
      for (const day of loaded) await this.scan(day);
      days = days.slice(loaded.length);
    }
  }

  async scanRest(queue: DayQueue, afterEachRead?: () => void): Promise<void> {
    try {
      while (queue.left > 0) {
        await this.scanNext(queue);
        afterEachRead?.();
      }
    } finally {
      queue.end();
    }
  }

  async scan({ day, segments: blobs, columns }: LoadedDay): Promise<void> {
    const { database, scope, texts, scanner } = this.source;
    const segments = blobs.map((one) => new EncodedSegment(one, scanner.scratch, columns));
    const lastTime = day === this.cutDay ? (scope.until ?? Infinity) - originOf(day) : undefined;
    const textsOf = (ids: Iterable<number>): Promise<Map<number, string>> =>
      database.read((tx) => texts.textsOf(tx, ids));
    const isMerged = this.needsMerge(day, segments.length);
    const segment = isMerged ? await mergeSegments(segments, { isWholeDay: true, lastTime, textsOf }) : segments[0];
    if (segment) await scanner.scan(day, segment, this.consumers);
  }

  private needsMerge(day: number, segments: number): boolean {
    return segments > 1 || day === this.cutDay;
  }

  /** Reads the first of the days, and as many more as fit. */
  private async loadSome(tx: Transaction, days: Period[]): Promise<LoadedDay[]> {
    const { siteId } = this.source.scope;
    await checkUnchanged(tx, siteId, days);
    const headers = new Map(days.map(({ firstDay }): [number, SegmentHeader[]] => [firstDay, []]));
    for (const header of await segmentsWithin(tx, siteId, days[0]?.firstDay ?? 0, days.at(-1)?.firstDay ?? 0)) {
      headers.get(header.day)?.push(header);
    }
    const loaded = new Map<number, LoadedDay>();
    let rows = 0;
    for (const [day, own] of headers) {
      if (rows >= ROWS_PER_READ) break;
      for (const { counts } of own) rows += totalRows(counts);
      loaded.set(day, {
        day,
        segments: [],
        columns: this.needsMerge(day, own.length) ? this.columnsToMerge : this.columns,
      });
    }
    this.daysPerRead = Math.min(MAX_DAYS_PER_READ, Math.ceil((loaded.size * ROWS_PER_READ) / (rows || 1)));
    for (const columns of [this.columns, this.columnsToMerge]) {
      const wanted = [...loaded.values()].flatMap((one) =>
        one.columns === columns ? (headers.get(one.day) ?? []) : [],
      );
      for (const segment of await loadSegments(tx, siteId, wanted, columns))
        loaded.get(segment.day)?.segments.push(segment);
    }
    return [...loaded.values()];
  }
}
