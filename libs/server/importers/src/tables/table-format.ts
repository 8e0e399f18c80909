import { InputError, MEASURES, type Measure } from '@tidemark/dto';
import type { UmamiEventData } from '../formats/umami-event-data';
import type { Notes } from '../notes';
import { quote, quoteAll } from '../quote';
import { TimeReader } from '../time/time-reader';
import type { Format, ReadContext, Reading } from '../types';
import { type Header, keyOf } from './header';
import { NumberReader } from './number-reader';
import { Row } from './row';

export interface TableTools {
  context: ReadContext;
  notes: Notes;
  times: TimeReader;
  eventData: UmamiEventData;
  measuresOf: (row: Row) => Partial<Record<Measure, number>>;
}

/** A kind of table, known by its columns. */
export interface TableKind {
  name: string;
  required: readonly string[];
  optional: readonly string[];
  timeColumn: string;
  /** Whether it is usual for it to have columns that are not read. */
  hasOtherColumns: boolean;
  createReader(tools: TableTools): (row: Row, line: number) => Reading;
}

export interface Table {
  kind: TableKind;
  header: Header;
}

/** Joins one kind of table to the rules that all tables share. */
export function tableFormat({ kind, header }: Table, eventData: UmamiEventData): Format {
  return {
    name: kind.name,
    open(context, notes, sample) {
      const places = placeColumns(kind, header, notes);
      const isPadded = header.names.slice(1).every((name) => name.startsWith(' '));
      const rowOf = (cells: string[] = []): Row => new Row(cells, places, isPadded);

      const firstRows = sample.map(({ cells }) => rowOf(cells));
      const times = new TimeReader(context, notes);
      times.learnFrom(firstRows.map((row) => row.value(kind.timeColumn)));
      const numbers = new NumberReader(context.decimal, header.delimiter, notes);
      numbers.learnFrom(firstRows);

      const read = kind.createReader({
        context,
        notes,
        times,
        eventData,
        measuresOf: (row) => numbers.measuresOf(row),
      });
      // Files that were joined end to end repeat their header.
      const isHeader = (cells: string[] = []): boolean =>
        header.keys.every((key, at) => key === keyOf(cells[at] ?? ''));
      return {
        read: ({ cells, number }) => (isHeader(cells) ? undefined : read(rowOf(cells), number)),
        close: () => eventData.close(),
      };
    },
  };
}

function placeColumns(kind: TableKind, { keys, names }: Header, notes: Notes): Map<string, number> {
  const columns = new Map([...kind.required, ...kind.optional, ...MEASURES].map((column) => [keyOf(column), column]));
  const places = new Map<string, number>();
  const unknown: string[] = [];
  keys.forEach((key, place) => {
    const column = columns.get(key);
    if (column && places.has(column)) throw new InputError(`The header has ${quote(column)} twice. Remove one.`);
    if (column) places.set(column, place);
    else if (key) unknown.push(names[place]?.trim() ?? '');
  });
  if (unknown.length > 0 && !kind.hasOtherColumns) notes.addOnce(`Unknown columns were left out: ${quoteAll(unknown)}`);
  return places;
}
