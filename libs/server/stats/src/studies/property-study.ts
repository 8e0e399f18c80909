import type { EventCounts, EventProperty, Props } from '@tidemark/dto';
import { NO_TEXT } from '@tidemark/events';
import type { StepTest } from '../goals/step-tests';
import { FIELD, type Session } from '../sessions/session';
import { byCountThenText } from './order';
import type { Study, StudyContext } from './study';

const TEXTS_PER_READ = 5000;
const MAX_NAMES = 100;

export interface PropertyRequest {
  event: string;
  /** Asks for the values of one property, in place of the names of all. */
  values?: { of: string; search?: string | null; limit: number; offset: number };
}

export interface Properties {
  names: EventProperty[];
  rows: { value: string | null; totals: EventCounts }[];
  rowCount: number;
}

/** Stands for the session and visitor of an event that came without a pageview. */
const NOBODY = 0;

/** A hit holds its properties as one text. So the scan notes which, and each distinct one is parsed afterwards. */
export class PropertyStudy implements Study<Properties> {
  private readonly uses = new Map<number, number>();
  /** Three numbers an event, in the order of the scan: its properties' id, its session and its visitor. */
  private readonly events: number[] = [];
  private sessionNumber = NOBODY;

  constructor(
    private readonly context: StudyContext,
    private readonly event: StepTest,
    private readonly request: PropertyRequest,
  ) {}

  take({ hits, pageviews, visitorDay }: Session): void {
    this.sessionNumber++;
    for (const hit of hits) {
      if (!this.event.matches(hit) || !this.context.sieve.keepsPage(hit.page)) continue;
      const id = hit.fields[FIELD.eventProps] ?? NO_TEXT;
      this.uses.set(id, (this.uses.get(id) ?? 0) + 1);
      if (this.request.values) this.events.push(id, pageviews ? this.sessionNumber : NOBODY, visitorDay);
    }
  }

  async result(): Promise<Properties> {
    const { values } = this.request;
    if (!values) return { names: await this.names(), rows: [], rowCount: 0 };
    const search = values.search?.toLowerCase();
    const rows = (await this.rowsOf(values.of))
      .filter(({ value }) => !search || value?.toLowerCase().includes(search))
      .sort(
        byCountThenText(
          (row) => row.totals.occurrences,
          (row) => row.value,
        ),
      );
    return { names: [], rows: rows.slice(values.offset, values.offset + values.limit), rowCount: rows.length };
  }

  private async eachProps(visit: (props: Props, id: number) => void): Promise<void> {
    const { tx, dictionary, checkTime } = this.context;
    const ids = [...this.uses.keys()];
    for (let from = 0; from < ids.length; from += TEXTS_PER_READ) {
      checkTime();
      const texts = await dictionary.textsOf(tx, ids.slice(from, from + TEXTS_PER_READ));
      for (const [id, text] of texts) visit(JSON.parse(text) as Props, id);
    }
  }

  private async names(): Promise<EventProperty[]> {
    const byName = new Map<string, { occurrences: number; numbers: number; sum: number }>();
    await this.eachProps((props, id) => {
      const uses = this.uses.get(id) ?? 0;
      for (const [name, value] of Object.entries(props)) {
        if (value === null) continue;
        const counts = byName.get(name) ?? { occurrences: 0, numbers: 0, sum: 0 };
        byName.set(name, counts);
        counts.occurrences += uses;
        if (typeof value !== 'number') continue;
        counts.numbers += uses;
        counts.sum += uses * value;
      }
    });
    return [...byName]
      .map(([name, { occurrences, numbers, sum }]) => {
        // Visitors choose the numbers, and GraphQL has no infinity.
        const hasSum = numbers > 0 && Number.isFinite(sum);
        return { name, occurrences, sum: hasSum ? sum : null, mean: hasSum ? sum / numbers : null };
      })
      .sort(
        byCountThenText(
          (row) => row.occurrences,
          (row) => row.name,
        ),
      )
      .slice(0, MAX_NAMES);
  }

  private async rowsOf(name: string): Promise<Properties['rows']> {
    const valueById = new Map<number | undefined, string>();
    await this.eachProps((props, id) => {
      if (Object.hasOwn(props, name) && props[name] !== null) valueById.set(id, String(props[name]));
    });
    const rows = new Map<string | null, { totals: EventCounts; session?: number; visitor?: number }>();
    for (let at = 0; at < this.events.length; at += 3) {
      const value = valueById.get(this.events[at]) ?? null;
      const session = this.events[at + 1];
      const visitor = this.events[at + 2];
      let row = rows.get(value);
      if (!row) rows.set(value, (row = { totals: { occurrences: 0, sessions: 0, visitors: 0 } }));
      row.totals.occurrences++;
      if (session === NOBODY || session === row.session) continue;
      row.totals.sessions++;
      if (visitor !== row.visitor) row.totals.visitors++;
      row.session = session;
      row.visitor = visitor;
    }
    return [...rows].map(([value, { totals }]) => ({ value, totals }));
  }
}
