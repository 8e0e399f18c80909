import { InputError } from '@tidemark/dto';
import { AmbiguityError } from '../ambiguity';
import { quote } from '../quote';
import type { DateOrder } from '../read-options';

export interface WrittenTime {
  /** What the clock showed, in ms since 1970 as if that were UTC. */
  clock: number;
  /** Minutes ahead of UTC, if the text says. */
  offset?: number;
  hasTimeOfDay: boolean;
  /** Whether it took the order that was given to tell the day from the month. */
  neededOrder: boolean;
}

type Parts = Partial<Record<string, string>>;

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** Hours ahead of UTC. BST, CST and IST are left out, since each names several zones. */
const ZONE_NAMES: Partial<Record<string, number>> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9 },
  ...{ est: -5, edt: -4, mst: -7, mdt: -6, pst: -8, pdt: -7 },
};

const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?,? )?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?`;
const MONTH_NAME = String.raw`(?<month>[a-z]{3,9})\.?`;
const YEAR = String.raw`(?<year>\d{4})`;
const FRACTION = String.raw`(?:[.,](?<fraction>\d{1,12}))?`;
const CLOCK = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)${FRACTION})?(?: ?(?<half>[ap])\.?m\.?)?`;
// A zone's name after its offset, as JavaScript, Java and Go write it, adds nothing.
const OFFSET = String.raw`(?:utc|gmt)?(?<sign>[+\u2212-])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?(?: ?[[(].*[\])]| [a-z]{3,5})?`;
const ZONE = String.raw`(?: ?(?:(?<zone>${Object.keys(ZONE_NAMES).join('|')})(?:\[utc\])?|${OFFSET}))?`;
const TIME = `(?:(?:[t:_]|,? (?:at )?)${CLOCK}${ZONE})?`;

const SPELLINGS = [
  String.raw`${YEAR}[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)${TIME}`,
  `${WEEKDAY}${DAY}[-/ ]${MONTH_NAME},?[-/ ]${YEAR}${TIME}`,
  `${WEEKDAY}${MONTH_NAME} ${DAY},? ${YEAR}${TIME}`,
  `${WEEKDAY}${MONTH_NAME} ${DAY} ${CLOCK}${ZONE} ${YEAR}`,
  String.raw`${YEAR}(?<month>\d\d)(?<day>\d\d)t(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)?${FRACTION}${ZONE}`,
  String.raw`(?<dotted>(?<first>\d\d?)\. ?(?<next>\d\d?)\. ?(?<last>\d{4}|\d\d))${TIME}`,
  String.raw`(?<first>\d\d?)[-/](?<next>\d\d?)[-/](?<last>\d{4}|\d\d)${TIME}`,
  String.raw`${DAY}[- ]${MONTH_NAME}[- ](?<year>\d\d)${TIME}`,
  String.raw`${YEAR}年(?<month>\d\d?)月(?<day>\d\d?)日${TIME}`,
].map((source) => new RegExp(`^${source}$`, 'i'));

const MAX_LENGTH = 120;
const ADVICE = 'write it as in 2026-03-04T15:30:00Z';

/** Reads the spellings that can mean only one thing. `Date.parse` would guess, and in the machine's zone. */
export function parseWrittenTime(text: string, order?: DateOrder): WrittenTime {
  const parts = match(text);
  if (!parts) throw new InputError(`${quote(text)} is not a time in a known spelling: ${ADVICE}`);
  const { first } = parts;
  const ownOrder = first ? plainOrder(parts) : undefined;
  if (first) arrange(parts, order ?? ownOrder ?? refuseAmbiguous(text));
  const clock = dateOf(parts) + timeOfDay(parts);
  const offset = offsetOf(parts);
  if (Number.isNaN(clock + (offset ?? 0))) {
    throw new InputError(`${quote(text)} is not a time that exists${first && order ? ` in the order ${order}` : ''}`);
  }
  return { clock, offset, hasTimeOfDay: parts.hour !== undefined, neededOrder: !!first && !ownOrder };
}

/** The order of a date such as 14/03/2026, where only one is possible. */
export function orderShownBy(text: string): DateOrder | undefined {
  const parts = /^\s*\d\d?[-/]\d/.test(text) ? match(text) : undefined;
  return parts?.first && parts.next && +parts.first !== +parts.next ? plainOrder(parts) : undefined;
}

function match(text: string): Parts | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const tidy = text.trim().replace(/\s{2,}|[^\S ]/g, ' ');
  for (const spelling of SPELLINGS) {
    const parts = spelling.exec(tidy)?.groups;
    if (parts) return parts;
  }
  return undefined;
}

function plainOrder({ first = '', next = '', last = '', dotted }: Parts): DateOrder | undefined {
  // Those who write dates with dots put the day first.
  if (dotted) return 'dmy';
  if (+next > 12) return 'mdy';
  // 14/03/26 may well start with its year.
  return last.length === 4 && (+first > 12 || +first === +next) ? 'dmy' : undefined;
}

function arrange(parts: Parts, order: DateOrder): void {
  const numbers = [parts.first, parts.next, parts.last];
  [parts.day, parts.month, parts.year] = ['d', 'm', 'y'].map((letter) => numbers[order.indexOf(letter)]);
}

function refuseAmbiguous(text: string): never {
  const advice = 'say which with --date-order dmy, mdy or ymd';
  throw new AmbiguityError(`${quote(text)} may have the day, the month or the year first: ${advice}`);
}

function dateOf({ year = '', month = '', day = '' }: Parts): number {
  const name = month.toLowerCase();
  const index = name.length > 2 ? MONTHS.findIndex((full) => full.startsWith(name)) : +month - 1;
  const fullYear = year.length <= 2 ? 2000 + +year : +year;
  const date = new Date(Date.UTC(fullYear, index, +day));
  return date.getUTCMonth() === index && date.getUTCFullYear() === fullYear ? date.getTime() : NaN;
}

function timeOfDay({ hour = '0', minute = '0', second = '0', fraction = '', half }: Parts): number {
  if (+hour > (half ? 12 : 23) || +minute > 59 || +second > 60) return NaN;
  const hours = half ? (+hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hour;
  // A leap second stays within its minute, and so within its day.
  const seconds = Math.min(+second, 59);
  return ((hours * 60 + +minute) * 60 + seconds) * 1000 + +fraction.padEnd(3, '0').slice(0, 3);
}

function offsetOf({ zone, sign, hours = '0', minutes = '0' }: Parts): number | undefined {
  if (!sign) return zone ? (ZONE_NAMES[zone.toLowerCase()] ?? NaN) * 60 : undefined;
  if (+hours > 23 || +minutes > 59) return NaN;
  return (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes);
}
