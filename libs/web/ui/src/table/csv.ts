import { stringify } from 'csv-stringify/browser/esm/sync';
import { withUnit } from '../format/numbers';
import type { Table } from './table-model';

export function toCsv({ columns, rows }: Table): string {
  const headings = columns.map(({ label, unit }) => (unit ? withUnit(label, unit) : label));
  const records = rows.map(({ key, label, cells }) => [
    typeof key === 'string' ? key : label,
    ...cells.map(({ value }) => (typeof value === 'number' ? Number(value.toFixed(4)) : value)),
  ]);
  // Without the byte order mark, Excel reads the file in a legacy encoding. Texts are always quoted,
  // since some locales split cells at semicolons, and a formula could begin after one.
  return stringify([headings, ...records], {
    bom: true,
    escape_formulas: true,
    quoted_string: true,
    record_delimiter: '\r\n',
  });
}
