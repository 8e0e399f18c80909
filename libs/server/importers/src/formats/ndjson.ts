import { isObject, isObjectThat, type JsonObject, parseObject, tryObject } from '../json';
import { TimeReader } from '../time/time-reader';
import type { LineFormat } from '../types';
import { REQUIRED_FIELDS } from './event-fields';
import { createFixer, withProperNames } from './loose-json';

export const ndjson: LineFormat = {
  name: 'NDJSON',
  // An event that lacks a field or two deserves a message about those, not about the format.
  recognises: isObjectThat(
    (object) => Object.keys(withProperNames(object)).filter((field) => REQUIRED_FIELDS.includes(field)).length >= 3,
  ),
  open(context, notes, sample) {
    const objects = sample.map(({ text }) => tryObject(text)).filter(isObject);
    const fix = createFixer(objects, context, notes);
    const parse = fix ? (text: string): JsonObject => fix(parseObject(text)) : parseObject;
    const times = new TimeReader(context, notes);
    times.learnFrom(objects.map((object) => withProperNames(object).at));
    return {
      read({ text, number: line }) {
        const event = parse(text);
        const { at } = event;
        if (typeof at === 'number' || typeof at === 'string') event.at = times.readAsIso(at);
        return { line, event };
      },
    };
  },
};
