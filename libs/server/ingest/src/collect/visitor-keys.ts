import { Calendar } from '@tidemark/calendar';
import { type Database, secretNamed, Site } from '@tidemark/database';
import { digestVisitor } from '@tidemark/events';

const PREFIX = 'visitor-key';

/** Tells a site's visitors apart with a key that lasts one day. Once it is gone, nobody can tell who they were. */
export class VisitorKeys {
  private readonly current = new Map<number, { day: number; key: Promise<string> }>();
  /** Whether the keys that were deleted are gone from the database's files too. */
  private isErased = true;

  constructor(private readonly database: Database) {}

  async visitorOf(siteId: number, day: number, address: string, userAgent: string): Promise<number> {
    // The digest is cut to 48 bits, so unlike a whole SHA-256 it cannot be extended, and needs no HMAC around it.
    return digestVisitor(`${await this.keyOf(siteId, day)}\n${address}\n${userAgent}`);
  }

  /** Forgets the keys of days that are over, also on sites that nobody has visited since. */
  async discardOld(): Promise<void> {
    const { sites, keys } = await this.database.read(async (tx) => ({
      sites: await tx.manager.find(Site),
      keys: await tx.all<{ name: string }>('SELECT name FROM secrets WHERE name LIKE ?', [`${PREFIX}:%`]),
    }));
    const todays = new Map(sites.map(({ id, timezone }) => [id, Calendar.of(timezone).today()]));
    const isOver = (siteId = 0, day = 0): boolean => day < (todays.get(siteId) ?? Infinity);

    for (const [siteId, { day }] of this.current) if (isOver(siteId, day)) this.current.delete(siteId);
    const old = keys.map(({ name }) => name).filter((name) => isOver(...name.split(':').slice(1).map(Number)));
    if (old.length > 0) await this.database.write((tx) => tx.allIn('DELETE FROM secrets WHERE name IN', [], old));
    if (old.length > 0 || !this.isErased) this.isErased = await this.database.eraseDeletedRows();
  }

  private keyOf(siteId: number, day: number): Promise<string> {
    const known = this.current.get(siteId);
    if (known?.day === day) return known.key;
    const key = secretNamed(this.database, `${PREFIX}:${siteId}:${day}`);
    this.current.set(siteId, { day, key });
    key.catch(() => this.current.delete(siteId));
    return key;
  }
}
