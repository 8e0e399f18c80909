import { InputError } from '@tidemark/dto';
import { type JsonObject, parseObject } from '../json';
import type { Row } from '../tables/row';
import type { TableKind, TableTools } from '../tables/table-format';
import { CLIENT_FIELDS, OPTIONAL_FIELDS, REQUIRED_FIELDS } from './event-fields';

function objectIn(row: Row, column: string): JsonObject | undefined {
  const text = row.value(column);
  try {
    return text === undefined || text === 'null' ? undefined : parseObject(text);
  } catch (error) {
    throw new InputError(`${column} is ${(error as InputError).message}`);
  }
}

function bodyOf(type: string, row: Row, { measuresOf }: TableTools): JsonObject | undefined {
  switch (type) {
    case 'performance':
      return { ...measuresOf(row), attribution: objectIn(row, 'attribution') };
    case 'error':
      return {
        message: row.text('message'),
        stack: row.value('stack') && row.text('stack'),
        release: row.value('release'),
      };
    case 'custom':
      return { name: row.text('name'), props: objectIn(row, 'props') };
    default:
      return undefined;
  }
}

/** Events with a column for each field. `props` and `attribution` are cells of JSON. */
export const eventTable: TableKind = {
  name: 'CSV or TSV of events',
  required: REQUIRED_FIELDS,
  optional: OPTIONAL_FIELDS,
  timeColumn: 'at',
  hasOtherColumns: false,
  createReader: (tools) => (row, line) => {
    const type = row.required('type').toLowerCase();
    const event: JsonObject = {
      id: row.id('id'),
      type,
      at: tools.times.readAsIso(row.required('at')),
      visitor: row.id('visitor'),
      url: row.value('url'),
    };
    for (const field of CLIENT_FIELDS) event[field] = row.value(field);
    return { line, event: Object.assign(event, bodyOf(type, row, tools)) };
  },
};
