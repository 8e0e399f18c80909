import { type EventRecord, MEASURES } from '@tidemark/dto';
import { stringify } from 'csv-stringify/sync';

const COLUMNS = [
  ...['id', 'type', 'at', 'visitor', 'url', 'referrer', 'country', 'browser', 'os', 'device'],
  ...MEASURES,
  ...['message', 'stack', 'name', 'props', 'release', 'attribution'],
];

export const CSV_HEADER = stringify([COLUMNS], { record_delimiter: 'windows' });

/** A spreadsheet would run such a cell as a formula. An apostrophe is guarded too, so that import can undo this. */
const guarded = (text: string): string => (/^[=+\-@\t\r']/.test(text) ? `'${text}` : text);

export function toCsv(records: EventRecord[]): string {
  return stringify(records, {
    columns: COLUMNS,
    record_delimiter: 'windows',
    // By itself the library quotes only for a whole CRLF. Readers also trim cells that are not quoted.
    quoted_match: /[\r\n]|^\s|\s$/,
    cast: { string: guarded },
  });
}
