import { Calendar } from '@tidemark/calendar';
import type { Database } from '@tidemark/database';
import type { DropReason, SiteDto } from '@tidemark/dto';
import { toLabel } from '../text';

export interface DropCount {
  reason: DropReason;
  count: number;
  example: string | null;
}

interface Unsaved extends DropCount {
  siteId: number;
  day: number;
}

/** Counts the events that were not stored, so that an owner can learn why a visit is missing. */
export class Drops {
  /** What this process has dropped, on all sites. */
  readonly sinceStart = new Map<DropReason, number>();
  private unsaved = new Map<string, Unsaved>();

  constructor(private readonly database: Database) {}

  note(site: SiteDto, reason: DropReason, count: number, example?: string): void {
    const day = Calendar.of(site.timezone).today();
    this.sinceStart.set(reason, (this.sinceStart.get(reason) ?? 0) + count);
    this.add({ siteId: site.id, day, reason, count, example: toLabel(example, 200) ?? null });
  }

  async save(): Promise<void> {
    const batch = [...this.unsaved.values()];
    if (batch.length === 0) return;
    this.unsaved = new Map();
    try {
      await this.database.write(async (tx) => {
        for (const { siteId, day, reason, count, example } of batch) {
          await tx.insertNew('drops', ['site_id', 'day', 'reason', 'total'], [[siteId, day, reason, 0]]);
          const sql = 'UPDATE drops SET total = total + ?, example = ? WHERE site_id = ? AND day = ? AND reason = ?';
          await tx.run(sql, [count, example, siteId, day, reason]);
        }
      });
    } catch (error) {
      for (const drop of batch) this.add(drop);
      throw error;
    }
  }

  /** The drops of the days that end today, most first. */
  async recent(site: SiteDto, days: number): Promise<DropCount[]> {
    return (await this.recentOf([site], days))[0] ?? [];
  }

  /** The same for each of many sites, in one query. */
  async recentOf(sites: readonly SiteDto[], days: number): Promise<DropCount[][]> {
    await this.save();
    const dayBefore = ({ timezone }: SiteDto): number => Calendar.of(timezone).today() - days;
    const rows = await this.database.read((tx) =>
      tx.allIn<Unsaved>(
        'SELECT site_id AS siteId, day, reason, total AS count, example FROM drops WHERE day > ? AND site_id IN',
        [Math.min(...sites.map(dayBefore))],
        new Set(sites.map(({ id }) => id)),
      ),
    );
    rows.sort((a, b) => a.day - b.day);
    return sites.map((site) => {
      const after = dayBefore(site);
      const byReason = new Map<DropReason, DropCount>();
      for (const { reason, count, example } of rows.filter(({ siteId, day }) => siteId === site.id && day > after)) {
        byReason.set(reason, { reason, count: count + (byReason.get(reason)?.count ?? 0), example });
      }
      return [...byReason.values()].sort((a, b) => b.count - a.count);
    });
  }

  private add(drop: Unsaved): void {
    const key = `${drop.siteId} ${drop.day} ${drop.reason}`;
    this.unsaved.set(key, { ...drop, count: drop.count + (this.unsaved.get(key)?.count ?? 0) });
  }
}
