import { InputError } from '@tidemark/dto';
import type { JsonObject } from '../json';

/** The first of these fields that holds a text or a number. `-` and an empty text count only if no other does. */
export function optionalField(entry: JsonObject, ...names: string[]): string | undefined {
  let placeholder: string | undefined;
  for (const name of names) {
    const value = entry[name];
    if (value === '' || value === '-' || value === null) placeholder = '';
    else if (typeof value === 'string' || typeof value === 'number') return String(value);
  }
  return placeholder;
}

export function requiredField(entry: JsonObject, ...names: string[]): string {
  const value = optionalField(entry, ...names);
  if (value === undefined) throw new InputError(`the line has no field named ${names.join(' or ')}`);
  return value;
}
