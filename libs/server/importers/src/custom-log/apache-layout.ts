import { InputError } from '@tidemark/dto';
import { quote } from '../quote';
import { type Layout, type Meaning, SHAPES } from './layout';

/** `%`, the statuses that it is logged for, `<` or `>`, an argument in braces and a letter. */
const DIRECTIVE = /(%[<>!\d,]*(?:\{[^}]*\})?[<>]?(?:\^[a-z]{2}|[a-z%]))/i;
const IN_CONFIGURATION = /^(?:LogFormat|CustomLog\s+(?:"[^"]*"|\S+))\s+"((?:[^"\\]|\\.)*)"/is;

const FORWARDED: Meaning = { role: 'forwardedFor', shape: SHAPES.list };

const LETTERS = new Map<string, Meaning>([
  ['h', { role: 'address' }],
  ['a', { role: 'address' }],
  ['V', { role: 'host', shape: SHAPES.host }],
  ['v', { role: 'serverName', shape: SHAPES.host }],
  ['r', { role: 'request', shape: SHAPES.request }],
  ['m', { role: 'method' }],
  ['U', { role: 'path', shape: SHAPES.path }],
  ['q', { role: 'query' }],
  ['s', { role: 'status', shape: SHAPES.word }],
]);

const HEADERS = new Map<string, Meaning>([
  ['host', { role: 'host', shape: SHAPES.host }],
  ['referer', { role: 'referrer' }],
  ['user-agent', { role: 'userAgent' }],
  ['x-forwarded-for', FORWARDED],
  ['x-real-ip', FORWARDED],
  ['cf-connecting-ip', FORWARDED],
]);

const TWO_DIGITS = / ?\d\d?/y;
const LETTERS_ONLY = /[a-z]+/iy;
const UNIX_TIME: Meaning = { role: 'time', shape: /\d+/y };

/** The words that `%{…}t` takes, and strftime's letters. */
const TIME_PARTS = new Map<string, Meaning>([
  ['sec', UNIX_TIME],
  ['msec', UNIX_TIME],
  ['usec', UNIX_TIME],
  ['msec_frac', { role: 'fraction', shape: /\d{3}/y }],
  ['usec_frac', { role: 'fraction', shape: /\d{6}/y }],
  ['%s', UNIX_TIME],
  ['%Y', { role: 'year', shape: /\d{4}/y }],
  ['%y', { role: 'year', shape: /\d\d/y }],
  ['%m', { role: 'month', shape: TWO_DIGITS }],
  ['%b', { role: 'month', shape: LETTERS_ONLY }],
  ['%B', { role: 'month', shape: LETTERS_ONLY }],
  ['%d', { role: 'day', shape: TWO_DIGITS }],
  ['%e', { role: 'day', shape: TWO_DIGITS }],
  ['%H', { role: 'hour', shape: TWO_DIGITS }],
  ['%I', { role: 'hour', shape: TWO_DIGITS }],
  ['%M', { role: 'minute', shape: TWO_DIGITS }],
  ['%S', { role: 'second', shape: TWO_DIGITS }],
  ['%p', { role: 'half', shape: /[ap]m/iy }],
  ['%z', { role: 'offset', shape: /[+-]\d\d:?\d\d|Z/y }],
  ['%Z', { role: 'offset', shape: /[a-z]+|[+-]\d+/iy }],
  ['%a', { shape: LETTERS_ONLY }],
  ['%A', { shape: LETTERS_ONLY }],
]);
const TIME_SHORTHANDS: Record<string, string> = { F: '%Y-%m-%d', D: '%m/%d/%y', T: '%H:%M:%S', R: '%H:%M', h: '%b' };

/** Takes the format itself, or the whole `LogFormat` or `CustomLog` line. */
export function apacheLayout(text: string): Layout {
  const format = (IN_CONFIGURATION.exec(text)?.[1] ?? text).replaceAll('\\"', '"').replaceAll('\\t', '\t');
  return format.split(DIRECTIVE).flatMap((piece, index) => (index % 2 === 0 ? [piece] : readDirective(piece)));
}

function readDirective(name: string): Layout {
  const [, argument] = /\{(.*)\}/s.exec(name) ?? [];
  const letter = name.includes('^') ? '' : name.slice(-1);
  if (letter === '%') return ['%'];
  if (letter === 't') return timeLayout(name, argument?.replace(/^(begin|end):?/, ''));
  return [{ name, ...(letter === 'i' ? HEADERS.get(argument?.toLowerCase() ?? '') : LETTERS.get(letter)) }];
}

function timeLayout(name: string, argument = ''): Layout {
  if (argument === '') return ['[', { name, role: 'time', shape: SHAPES.commonTime }, ']'];
  if (TIME_PARTS.has(argument)) return [{ name, ...TIME_PARTS.get(argument) }];
  const longhand = argument.replace(/%(.)/g, (whole, letter: string) => TIME_SHORTHANDS[letter] ?? whole);
  return longhand.split(/(%.)/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const meaning = TIME_PARTS.get(piece);
    if (!meaning) throw new InputError(`The log format's time has ${quote(piece)}, which cannot be read.`, 'logFormat');
    return { name, ...meaning };
  });
}
