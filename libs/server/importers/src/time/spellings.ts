import { InputError } from '@tidemark/dto';
import { quote } from '../quote';

export interface WrittenTime {
  /** What the clock showed, in ms since 1970 as if that were UTC. */
  clock: number;
  /** Minutes ahead of UTC, if the text says. */
  offset?: number;
  hasTimeOfDay: boolean;
}

type Parts = Partial<Record<string, string>>;

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?,? )?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?`;
const MONTH_NAME = String.raw`(?<month>[a-z]{3,9})\.?`;
const YEAR = String.raw`(?<year>\d{4})`;
const FRACTION = String.raw`(?:[.,](?<fraction>\d{1,12}))?`;
const CLOCK = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)${FRACTION})?(?: ?(?<half>[ap])\.?m\.?)?`;
// A zone's name after its offset, as JavaScript, Java and Go write it, adds nothing.
const OFFSET = String.raw`(?:utc|gmt)?(?<sign>[+\u2212-])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?(?: ?[[(].*[\])]| [a-z]{3,5})?`;
const ZONE = String.raw`(?: ?(?:(?<utc>z|utc?|gmt)(?:\[utc\])?|${OFFSET}))?`;
const TIME = `(?:(?:[t:_]|,? (?:at )?)${CLOCK}${ZONE})?`;

const SPELLINGS = [
  String.raw`${YEAR}[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)${TIME}`,
  `${WEEKDAY}${DAY}[-/ ]${MONTH_NAME},?[-/ ]${YEAR}${TIME}`,
  `${WEEKDAY}${MONTH_NAME} ${DAY},? ${YEAR}${TIME}`,
  `${WEEKDAY}${MONTH_NAME} ${DAY} ${CLOCK}${ZONE} ${YEAR}`,
  String.raw`${YEAR}(?<month>\d\d)(?<day>\d\d)t(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)?${FRACTION}${ZONE}`,
  // Those who write dates with dots put the day first.
  String.raw`(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?${YEAR}${TIME}`,
  String.raw`(?<first>\d\d?)[-/](?<next>\d\d?)[-/]${YEAR}${TIME}`,
].map((source) => new RegExp(`^${source}$`, 'i'));

const MAX_LENGTH = 120;
const MEND = 'write it as in 2026-03-04T15:30:00Z';

/** Reads the spellings that can mean only one thing. `Date.parse` would guess, and in the machine's zone. */
export function parseWrittenTime(text: string): WrittenTime {
  const parts = text.length > MAX_LENGTH ? undefined : match(text.trim().replace(/\s{2,}|[^\S ]/g, ' '));
  if (!parts) throw new InputError(`${quote(text)} is not a time in a known spelling: ${MEND}`);
  const { first, next } = parts;
  if (first && next) {
    if (+first <= 12 && +next <= 12 && +first !== +next) {
      throw new InputError(`${quote(text)} may have the day or the month first: ${MEND}`);
    }
    [parts.day, parts.month] = +first > 12 ? [first, next] : [next, first];
  }
  const clock = dateOf(parts) + timeOfDay(parts);
  const offset = offsetOf(parts);
  if (Number.isNaN(clock + (offset ?? 0))) throw new InputError(`${quote(text)} is not a time that exists`);
  return { clock, offset, hasTimeOfDay: parts.hour !== undefined };
}

function match(text: string): Parts | undefined {
  for (const spelling of SPELLINGS) {
    const parts = spelling.exec(text)?.groups;
    if (parts) return parts;
  }
  return undefined;
}

function dateOf({ year = '', month = '', day = '' }: Parts): number {
  const name = month.toLowerCase();
  const index = name.length > 2 ? MONTHS.findIndex((full) => full.startsWith(name)) : +month - 1;
  const date = new Date(Date.UTC(+year, index, +day));
  return date.getUTCMonth() === index && date.getUTCFullYear() === +year ? date.getTime() : NaN;
}

function timeOfDay({ hour = '0', minute = '0', second = '0', fraction = '', half }: Parts): number {
  if (+hour > (half ? 12 : 23) || +minute > 59 || +second > 60) return NaN;
  const hours = half ? (+hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hour;
  // A leap second stays within its minute, and so within its day.
  const seconds = Math.min(+second, 59);
  return ((hours * 60 + +minute) * 60 + seconds) * 1000 + +fraction.padEnd(3, '0').slice(0, 3);
}

function offsetOf({ utc, sign, hours = '0', minutes = '0' }: Parts): number | undefined {
  if (!sign) return utc ? 0 : undefined;
  if (+hours > 23 || +minutes > 59) return NaN;
  return (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes);
}
