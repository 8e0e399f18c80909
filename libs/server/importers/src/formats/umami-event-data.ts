import { EVENT_LIMITS, InputError, type Props } from '@tidemark/dto';
import type { Database, Statement } from 'better-sqlite3';
import { narrow } from '../input/encoding';
import { hasText } from '../input/line-builder';
import { peek } from '../input/peek';
import { readLines } from '../input/read-lines';
import { Notes } from '../notes';
import { openScratchDatabase } from '../scratch-database';
import { asHeaders, firstLines, HEAD_BYTES, keyOf, missingColumns } from '../tables/header';
import { Row } from '../tables/row';
import { RowSplitter } from '../tables/row-splitter';

const COLUMNS = ['event_id', 'data_key', 'string_value', 'data_type'];
const DATA_TYPES = { number: '2', boolean: '3' };

/** Umami also writes numbers, truths, dates and lists into `string_value`. */
function valueOf(row: Row): Props[string] {
  const text = row.text('string_value') ?? '';
  const type = row.value('data_type');
  if (type === DATA_TYPES.boolean) return text.toLowerCase() === 'true';
  const number = type === DATA_TYPES.number ? Number(row.value('number_value') ?? row.value('string_value')) : NaN;
  return Number.isFinite(number) ? number : text;
}

/** The properties of Umami's custom events. Its export has them in a file of their own, in any order. */
export class UmamiEventData {
  private database?: Database;
  private find?: Statement<[eventId: string, limit: number], [name: string, json: string]>;

  constructor(private readonly notes: Notes) {}

  async load(csv: AsyncIterable<Buffer>): Promise<void> {
    const [head, text] = await peek(narrow(csv), HEAD_BYTES);
    const headers = firstLines(head).flatMap(asHeaders);
    const header = headers.find((candidate) => missingColumns(candidate, COLUMNS).length === 0);
    if (!header) {
      await text[Symbol.asyncIterator]().return?.();
      if (headers.length === 0) return;
      throw new InputError(`event_data.csv needs the columns ${COLUMNS.join(', ')}. Import website_event.csv alone.`);
    }
    const places = new Map([...COLUMNS, 'number_value'].map((name) => [name, header.keys.indexOf(keyOf(name))]));
    const database = (this.database = openScratchDatabase(
      'CREATE TABLE prop (event TEXT, name TEXT, json TEXT, PRIMARY KEY (event, name)) WITHOUT ROWID',
    ));
    const add = database.prepare('INSERT OR REPLACE INTO prop VALUES (?, ?, ?)');
    for await (const lines of readLines(text, new RowSplitter(header, new Notes()))) {
      for (const line of lines) {
        const row = new Row(hasText(line) ? (line.cells ?? []) : [], places, false);
        const [event, name] = [row.value('event_id'), row.text('data_key')];
        if (!event || !name) this.notes.add('Properties that could not be read in event_data.csv were left out');
        else add.run(event, name, JSON.stringify(valueOf(row)));
      }
    }
    this.find = database
      .prepare<[string, number], [string, string]>('SELECT name, json FROM prop WHERE event = ? LIMIT ?')
      .raw();
  }

  propsOf(eventId: string): Props | undefined {
    if (!this.find) {
      this.notes.addOnce(
        'Custom events have no properties: those are in event_data.csv, which is read from the zip file',
      );
      return undefined;
    }
    const found = this.find.all(eventId, EVENT_LIMITS.props + 1);
    if (found.length > EVENT_LIMITS.props)
      this.notes.add(`Properties past an event's first ${EVENT_LIMITS.props} were left out`);
    const kept = found
      .slice(0, EVENT_LIMITS.props)
      .map(([name, json]): [string, Props[string]] => [name, JSON.parse(json) as Props[string]]);
    return kept.length > 0 ? Object.fromEntries(kept) : undefined;
  }

  close(): void {
    this.database?.close();
  }
}
