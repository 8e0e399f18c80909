import { isObjectThat, parseObject } from '../json';
import { TimeReader } from '../time/time-reader';
import type { Format } from '../types';

const REQUIRED_FIELDS = ['id', 'type', 'at', 'visitor', 'url'];

/** As `export` writes a time. Whether the calendar has it is left to validation. */
const CANONICAL_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

export const ndjson: Format = {
  name: 'NDJSON',
  // An event that lacks a field or two deserves a message about those, not about the format.
  recognises: isObjectThat((object) => REQUIRED_FIELDS.filter((field) => field in object).length >= 3),
  open(context, notes) {
    const times = new TimeReader(context.timezone, notes);
    return {
      read(text, line) {
        const event = parseObject(text);
        const { at } = event;
        if (typeof at === 'number' || (typeof at === 'string' && !CANONICAL_TIME.test(at))) {
          event.at = new Date(times.read(at)).toISOString();
        }
        return { line, event };
      },
    };
  },
};
