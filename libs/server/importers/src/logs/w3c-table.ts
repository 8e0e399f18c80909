import { InputError } from '@tidemark/dto';
import type { JsonObject } from '../json';

const FIELDS_DIRECTIVE = /^#Fields:/i;
const VALUE = /"([^"]*(?:""[^"]*)*)"(?=\s|$)|\S+/g;

/** The lower-cased names in a `#Fields:` line. */
export function fieldNames(text: string): string[] | undefined {
  return FIELDS_DIRECTIVE.test(text) ? text.replace(FIELDS_DIRECTIVE, '').trim().toLowerCase().split(/\s+/) : undefined;
}

/** The rows of a W3C extended log. Its columns may change wherever a server restarted. */
export class W3cTable {
  private names?: string[];

  /** Gives nothing for a directive. */
  read(text: string): JsonObject | undefined {
    if (text.startsWith('#')) {
      this.names = fieldNames(text) ?? this.names;
      return undefined;
    }
    const { names } = this;
    if (!names) throw new InputError('the line comes before the #Fields line that names its columns');
    const values = text.includes('\t') ? text.split('\t') : splitAtSpaces(text);
    if (values.length !== names.length) {
      throw new InputError(`the line has ${values.length} values, but #Fields names ${names.length}`);
    }
    const row: JsonObject = {};
    names.forEach((name, index) => (row[name] = values[index]));
    return row;
  }
}

function splitAtSpaces(text: string): string[] {
  if (!text.includes('"')) return text.split(/ +/);
  return Array.from(text.matchAll(VALUE), ([whole, quoted]) => quoted?.replaceAll('""', '"') ?? whole);
}
