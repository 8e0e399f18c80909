import { EVENT_TYPES, MEASURES } from '@tidemark/dto';
import { type JsonObject, tryObject } from '../json';
import type { Notes } from '../notes';
import { quoteAll } from '../quote';
import { keyOf } from '../tables/header';
import { type Measured, NumberReader } from '../tables/number-reader';
import type { ReadContext } from '../types';
import { OPTIONAL_FIELDS, REQUIRED_FIELDS } from './event-fields';

const FIELDS = new Map([...REQUIRED_FIELDS, ...OPTIONAL_FIELDS, ...MEASURES].map((field) => [keyOf(field), field]));
const OBJECTS = ['props', 'attribution'];

/** The object's known fields under their proper names, whatever their case and spaces. */
export function withProperNames(object: JsonObject): JsonObject {
  const event: JsonObject = {};
  for (const [name, value] of Object.entries(object)) {
    const field = FIELDS.get(keyOf(name));
    if (field && (field === name || !(field in object))) event[field] = value;
  }
  return event;
}

function isLoose(object: JsonObject): boolean {
  const type = typeof object.type === 'string' ? object.type : '';
  return (
    Object.keys(object).some((name) => (FIELDS.get(keyOf(name)) ?? name) !== name) ||
    [...MEASURES, ...OBJECTS].some((field) => typeof object[field] === 'string') ||
    EVENT_TYPES.some((known) => known !== type && known === type.trim().toLowerCase())
  );
}

const measuresAsText = (event: JsonObject): Measured => ({
  value: (measure) => (typeof event[measure] === 'string' && event[measure].trim()) || undefined,
});

/**
 * Fixes events as converters from CSV and databases write them: with names in another case, and numbers and objects
 * as text. Gives nothing if the file's first events need no fixing, so that a clean file pays nothing for this.
 */
export function createFixer(
  sample: JsonObject[],
  context: ReadContext,
  notes: Notes,
): ((object: JsonObject) => JsonObject) | undefined {
  const unknown = [...new Set(sample.flatMap(Object.keys))].filter((name) => !FIELDS.has(keyOf(name)));
  if (unknown.length > 0) notes.addOnce(`Unknown fields were left out: ${quoteAll(unknown)}`);
  if (!sample.some(isLoose)) return undefined;

  const numbers = new NumberReader(context.decimal, ',', notes);
  numbers.learnFrom(sample.map(withProperNames).map(measuresAsText));
  return (object) => {
    const event = withProperNames(object);
    const measures = numbers.measuresOf(measuresAsText(event));
    for (const measure of MEASURES) if (typeof event[measure] === 'string') event[measure] = measures[measure];
    for (const field of OBJECTS) {
      const text = event[field];
      if (typeof text === 'string') event[field] = text.trim() ? (tryObject(text.trim()) ?? text) : undefined;
    }
    if (typeof event.type === 'string') event.type = event.type.trim().toLowerCase();
    return event;
  };
}
