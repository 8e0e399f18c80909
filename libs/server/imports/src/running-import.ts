import { type Database, Import } from '@tidemark/database';
import { type ImportOutcome, InputError } from '@tidemark/dto';
import { appendEvents, Dictionary, type StoredEvent } from '@tidemark/events';

const REPORT_MS = 1000;
const MAX_NAME_CHARACTERS = 255;
const NOTHING_YET: ImportOutcome = { repeated: 0, skipped: [], faults: [], notes: [] };

/** Stores an import's events under its id, and keeps its record up to date for whoever watches. */
export class RunningImport {
  /** Saved every second. */
  outcome = NOTHING_YET;
  shareRead: number | null = null;
  private isSaving = false;
  private readonly reporting = setInterval(() => void this.report(), REPORT_MS).unref();

  constructor(
    private readonly database: Database,
    private readonly id: number,
  ) {}

  /** Adds the record of an import that is about to run, and returns its id. */
  static async announce(
    database: Database,
    { siteId, fileName, uploadedBy }: Pick<Import, 'siteId' | 'fileName' | 'uploadedBy'>,
  ): Promise<number> {
    const { identifiers } = await database.write(({ manager }) =>
      manager.insert(Import, {
        siteId,
        // The end of a path says most.
        fileName: fileName.slice(-MAX_NAME_CHARACTERS).toWellFormed(),
        uploadedBy,
        state: 'RUNNING',
        startedAt: Date.now(),
        aliveAt: Date.now(),
        stored: 0,
        removed: 0,
        outcome: NOTHING_YET,
      }),
    );
    return Number(identifiers[0]?.id);
  }

  /** Returns how many of the events were new. The record changes with them, so it is right after any crash. */
  store(events: StoredEvent[]): Promise<number> {
    const { database, id } = this;
    return database.write(async (tx) => {
      await tx.lock('imports', id);
      const record = await tx.manager.findOneBy(Import, { id, state: 'RUNNING' });
      if (!record) throw new InputError('The import was undone, or its site deleted, while it ran.');
      const stored = await appendEvents(tx, Dictionary.of(database), record.siteId, events, id);
      if (stored === 0) return 0;

      let [firstDay, lastDay] = [record.firstDay ?? Infinity, record.lastDay ?? -Infinity];
      for (const { day } of events) [firstDay, lastDay] = [Math.min(firstDay, day), Math.max(lastDay, day)];
      await tx.manager.update(Import, id, { stored: record.stored + stored, firstDay, lastDay, aliveAt: Date.now() });
      return stored;
    });
  }

  async finish(failure?: string): Promise<void> {
    clearInterval(this.reporting);
    this.outcome = { ...this.outcome, failure };
    await this.save(failure ? { state: 'FAILED' } : { state: 'DONE', shareRead: 1 });
  }

  private async report(): Promise<void> {
    if (this.isSaving) return;
    this.isSaving = true;
    // If the database is away, storing the events fails too, and says so.
    await this.save({}).catch(() => undefined);
    this.isSaving = false;
  }

  private async save(changes: Partial<Import>): Promise<void> {
    const { id, outcome, shareRead } = this;
    await this.database.write(({ manager }) =>
      manager.update(Import, { id, state: 'RUNNING' }, { outcome, shareRead, aliveAt: Date.now(), ...changes }),
    );
  }
}
