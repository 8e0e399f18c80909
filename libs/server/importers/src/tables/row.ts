import { InputError } from '@tidemark/dto';
import { quote } from '../quote';

/** The apostrophe that keeps a spreadsheet from running a cell as a formula, as `export` adds it. */
const FORMULA_GUARD = /^'[=+\-@\t\r']/;
/** As ClickHouse and MySQL write a null. "NA" is Namibia. */
const NULLS = new Set(['', '\\N', 'NULL']);
const ROUNDED = /^\d([.,]\d+)?E\+\d\d$/;

/** One row of a table, by the names of its columns. */
export class Row {
  constructor(
    private readonly cells: string[],
    private readonly places: ReadonlyMap<string, number>,
    /** Whether the file has a space after each delimiter. */
    private readonly isPadded: boolean,
  ) {}

  /** The cell as it is, or nothing if the table lacks the column. */
  text(column: string): string | undefined {
    const place = this.places.get(column);
    const cell = place === undefined ? undefined : this.cells[place];
    if (!cell) return cell;
    const text = this.isPadded ? cell.replace(/^ /, '') : cell;
    return FORMULA_GUARD.test(text) ? text.slice(1) : text;
  }

  /** The cell without white space around it, or nothing if it is empty or null. */
  value(column: string): string | undefined {
    const value = this.text(column)?.trim();
    return value === undefined || NULLS.has(value) ? undefined : value;
  }

  required(column: string): string {
    const value = this.value(column);
    if (value === undefined) throw new InputError(`${column} is missing`);
    return value;
  }

  /** Ids that a spreadsheet has rounded are no longer different from each other. */
  id(column: string): string {
    const id = this.required(column);
    if (!ROUNDED.test(id)) return id;
    throw new InputError(`${column} ${quote(id)} was rounded by a spreadsheet: import the file as it was before`);
  }
}
