import { EVENT_TYPES, type EventType } from '@tidemark/dto';
import { compareEvents, type EventOrder, type Hit, type Session } from '@tidemark/query';
import type { Selection } from '../scan/selection';
import type { TextsOf } from '../segments/join-additions';
import { COLUMNS, originOf, type Segment, type TableName } from '../segments/segment';
import type { Analysis } from './analysis';

/** A row with dictionary ids in place of its texts. */
interface CopiedRow {
  texts: [name: string, id: number][];
  numbers: [name: string, value: number][];
}

interface CopiedHit extends CopiedRow {
  type: EventType;
  at: number;
  properties: CopiedRow[];
}

interface CopiedSession extends CopiedRow {
  start: number;
  visitor: number;
  hits: CopiedHit[];
}

function rowCopier(segment: Segment, table: TableName): (row: number) => CopiedRow {
  const columns = COLUMNS.filter(
    (column) => column.table === table && column.name !== 'idHigh' && column.name !== 'idLow',
  );
  const texts = columns
    .filter(({ form }) => form === 'texts')
    .map(({ name }) => ({ name, ...segment.texts(table, name) }));
  const numbers = columns
    .filter(({ form }) => form === 'numbers')
    .map(({ name }) => ({ name, values: segment.numbers(table, name) }));
  return (row) => ({
    texts: texts.flatMap(({ name, ids, codes }) => (codes[row] ? [[name, ids[codes[row]] ?? 0]] : [])),
    numbers: numbers.flatMap(({ name, values }) => (Number.isNaN(values[row]) ? [] : [[name, values[row] ?? 0]])),
  });
}

function hitCopier(selection: Selection, type: EventType): (session: number) => CopiedHit[] {
  const { segment, day } = selection;
  const [starts, times, copy] = [selection.starts(type), segment.ints(type, 'time'), rowCopier(segment, type)];
  const [hitOfProperty, copyProperty] = [segment.ints('properties', 'hit'), rowCopier(segment, 'properties')];
  const propertiesOf = (hit: number): CopiedRow[] => {
    const properties: CopiedRow[] = [];
    for (let row = hitOfProperty.indexOf(hit); hitOfProperty[row] === hit; row++) properties.push(copyProperty(row));
    return properties;
  };
  return (session) => {
    const first = starts[session] ?? 0;
    return Array.from(times.subarray(first, starts[session + 1]), (time, index) => ({
      ...copy(first + index),
      type,
      at: originOf(day) + time,
      properties: type === 'custom' ? propertiesOf(first + index) : [],
    }));
  };
}

const latestFirst = (a: Pick<CopiedSession, 'start' | 'visitor'>, b: typeof a): number =>
  b.start - a.start || a.visitor - b.visitor;

function orderOf({ at, type, texts }: Hit): EventOrder {
  return {
    at,
    isPageview: type === 'pageview',
    page: texts.PAGE ?? '',
    name: texts.eventName ?? '',
    idHigh: 0,
    idLow: 0,
  };
}

/** The sessions whose first pageviews are the latest. A property that was true or false comes back as text. */
export class SessionList implements Analysis<Session[]> {
  private latest: CopiedSession[] = [];

  constructor(private readonly limit: number) {}

  take(selection: Selection): void {
    const { segment, day } = selection;
    const [starts, times] = [selection.starts('pageview'), segment.ints('pageview', 'time')];
    const [visitorOf, visitors] = [segment.ints('sessions', 'visitor'), segment.numbers('visitors', 'id')];
    const copiers = EVENT_TYPES.map((type) => hitCopier(selection, type));
    const copy = rowCopier(segment, 'sessions');
    const copies = Array.from(selection.sessions().rows, (row) => ({
      row,
      start: originOf(day) + (times[starts[row] ?? 0] ?? 0),
      visitor: visitors[visitorOf[row] ?? 0] ?? 0,
    }))
      .sort(latestFirst)
      .slice(0, this.limit)
      .map(({ row, ...order }) => ({ ...order, ...copy(row), hits: copiers.flatMap((hitsOf) => hitsOf(row)) }));
    this.mergePartial(copies);
  }

  partial(): CopiedSession[] {
    return this.latest;
  }

  mergePartial(copies: CopiedSession[]): void {
    this.latest = [...this.latest, ...copies].sort(latestFirst).slice(0, this.limit);
  }

  async result(textsOf: TextsOf): Promise<Session[]> {
    const hits = this.latest.flatMap((session) => session.hits);
    const rows = [...this.latest, ...hits, ...hits.flatMap(({ properties }) => properties)];
    const found = await textsOf(rows.flatMap(({ texts }) => texts.map(([, id]) => id)));
    const named = ({ texts }: CopiedRow): Record<string, string> =>
      Object.fromEntries(texts.map(([name, id]) => [name, found.get(id) ?? '']));
    const propertyOf = (row: CopiedRow): [string, string | number] => {
      const { name = '', value = '' } = named(row);
      return [name, row.numbers[0]?.[1] ?? value];
    };
    const hitOf = (hit: CopiedHit): Hit => ({
      type: hit.type,
      at: hit.at,
      texts: named(hit),
      numbers: Object.fromEntries(hit.numbers),
      props: Object.fromEntries(hit.properties.map(propertyOf)),
    });
    return this.latest.map((session) => ({
      dimensions: named(session),
      hits: session.hits.map(hitOf).sort((a, b) => compareEvents(orderOf(a), orderOf(b))),
    }));
  }
}
