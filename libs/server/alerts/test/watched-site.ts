import { addSite } from '@tidemark/accounts';
import { type Alert, type Database, Delivery, openDatabase, type Site } from '@tidemark/database';
import { decide, groupsOfAllTime } from '@tidemark/error-workflow';
import { EventImporter } from '@tidemark/imports';
import { StoreReportEngine } from '@tidemark/insights';
import { SqlSessionStore } from '@tidemark/store-sql';
import { addAlert, checkAlerts, checkRule, listAlerts, type RuleDetails } from '../src';

let serial = 0;

/** A site with one alert, on a clock that the test sets. Messages stay in the outbox. */
export class WatchedSite {
  private told = 0;

  constructor(
    readonly database: Database,
    readonly site: Site,
    readonly alert: Alert,
  ) {}

  get sources() {
    return {
      database: this.database,
      reports: new StoreReportEngine({ database: this.database, store: new SqlSessionStore(this.database) }),
      publicUrl: 'https://stats.example',
    };
  }

  /** So many visitors do this at that instant. */
  async happen(at: string, visitors: number, body: object = { type: 'pageview' }) {
    const importer = new EventImporter(this.database, this.site);
    for (let count = 0; count < visitors; count++) {
      const event = {
        id: `${++serial}`,
        visitor: `${serial}`,
        at: new Date(at).toISOString(),
        url: 'https://a.example/',
      };
      expect(importer.add({ ...event, ...body })).toBeFalsy();
    }
    await importer.commit();
  }

  /** The messages that a check at that instant writes. */
  async check(at: string) {
    await checkAlerts(this.sources, 0, () => Date.parse(at));
    const all = await this.database.read(({ manager }) =>
      manager.find(Delivery, { where: { alertId: this.alert.id }, order: { id: 'ASC' } }),
    );
    const fresh = all.slice(this.told);
    this.told = all.length;
    return fresh.map(({ message }) => message);
  }

  async titles(at: string) {
    return (await this.check(at)).map(({ title }) => title);
  }

  async reading() {
    return (await listAlerts(this.database, this.site.id))[0]!.reading;
  }

  async decide(at: string, message: string, decision: 'RESOLVED' | 'IGNORED') {
    const ranking = { by: ['errors', 'occurrences'], search: message, limit: 1, offset: 0 } as const;
    const [rows] = await groupsOfAllTime(this.sources.reports, this.site, [ranking]);
    await decide(this.sources, this.site, rows![0]!.value!, decision, Date.parse(at));
  }
}

/** Gives a suite a database, and each test a site a.example in Berlin whose alert was made at `since`. */
export function useWatchedSites(newDatabase: () => Promise<string>) {
  let database: Database;
  beforeAll(async () => void (database = await openDatabase(await newDatabase())), 60_000);
  afterEach(() => database.write((tx) => tx.run('DELETE FROM sites')));
  afterAll(() => database.close());

  return async (details: RuleDetails, since = '2024-01-01') => {
    const site = await addSite(database, { domain: 'a.example', timezone: 'Europe/Berlin' });
    const settings = {
      rule: checkRule(details),
      emails: ['ada@example.com'],
      webhookUrl: null,
      isEnabled: true,
      origin: null,
    };
    return new WatchedSite(database, site, await addAlert(database, site.id, settings, Date.parse(since)));
  };
}
