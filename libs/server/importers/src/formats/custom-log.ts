import { InputError } from '@tidemark/dto';
import { compileLayout } from '../custom-log/compile-layout';
import type { Layout } from '../custom-log/layout';
import { matchLayout, type Values } from '../custom-log/match-layout';
import type { TextLine } from '../input/line-builder';
import { logFormat } from '../logs/log-format';
import { type LoggedRequest, parseStatus, withQuery } from '../logs/logged-request';
import { parseRequestLine, unescapeText, unescapeUrl } from '../logs/quoted-fields';
import type { TimeReader } from '../time/time-reader';
import type { Format } from '../types';

/** A log in the layout of an nginx or Apache format string. */
export function customLog(format: string): Format {
  const layout = compileLayout(format);
  const log = logFormat({
    name: 'log in the given format',
    recognises: (text) => mismatchOf(layout, text) === undefined,
    createParser: (times) => (text) => toRequest(matchLayout(layout, text), times),
  });
  return {
    name: log.name,
    open(context, notes, sample) {
      const [first] = sample;
      if (first && !sample.some(({ text }) => log.recognises(text))) throw notInFormat(layout, first);
      return log.open(context, notes, sample);
    },
  };
}

function mismatchOf(layout: Layout, text: string): string | undefined {
  try {
    parseStatus(matchLayout(layout, text).status ?? '');
    return undefined;
  } catch (error) {
    return (error as InputError).message;
  }
}

function notInFormat(layout: Layout, { number, text }: TextLine): InputError {
  return new InputError(`The file does not fit the log format. On line ${number}: ${mismatchOf(layout, text) ?? ''}.`);
}

function toRequest(values: Values, times: TimeReader): LoggedRequest {
  const { request, referrer, userAgent, forwardedFor } = values;
  const line = request === undefined ? undefined : parseRequestLine(request);
  // The path alone comes last, since it is the one after rewrites.
  const target = line?.target ?? values.target ?? withQuery(values.path ?? '', values.query);
  return {
    at: times.read(timeOf(values)),
    address: values.address ?? forwardedFor?.split(',')[0] ?? '',
    method: line?.method ?? values.method,
    // nginx's catch-all server is named "_".
    host: values.host ?? (values.serverName === '_' ? undefined : values.serverName),
    target: unescapeUrl(target),
    status: parseStatus(values.status ?? ''),
    referrer: referrer && unescapeUrl(referrer),
    userAgent: userAgent && unescapeText(userAgent),
  };
}

function timeOf({ time, year = '', month = '', day = '', hour = '', minute = '', ...rest }: Values): string {
  const { second = '00', fraction, half = '', offset = '' } = rest;
  const decimals = fraction ? `.${fraction}` : '';
  if (time !== undefined) return /^\d{10}$/.test(time) ? time + decimals : time;
  const fullYear = year.padStart(4, '20');
  const date = /\d/.test(month) ? `${fullYear}-${month.trim()}-${day.trim()}` : `${day} ${month} ${fullYear}`;
  return `${date} ${hour}:${minute}:${second}${decimals} ${half} ${offset}`;
}
