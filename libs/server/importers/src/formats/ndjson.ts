import { isObjectThat, parseObject, tryObject } from '../json';
import { TimeReader } from '../time/time-reader';
import type { LineFormat } from '../types';

export const REQUIRED_FIELDS = ['id', 'type', 'at', 'visitor', 'url'];

export const ndjson: LineFormat = {
  name: 'NDJSON',
  // An event that lacks a field or two deserves a message about those, not about the format.
  recognises: isObjectThat((object) => REQUIRED_FIELDS.filter((field) => field in object).length >= 3),
  open(context, notes, sample) {
    const times = new TimeReader(context, notes);
    times.learnFrom(sample.map(({ text }) => tryObject(text)?.at));
    return {
      read({ text, number: line }) {
        const event = parseObject(text);
        const { at } = event;
        if (typeof at === 'number' || typeof at === 'string') event.at = times.readAsIso(at);
        return { line, event };
      },
    };
  },
};
