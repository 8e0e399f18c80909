import { isIP } from 'node:net';
import { InputError } from '@tidemark/dto';
import { logFormat } from '../logs/log-format';
import { parseRequestLine, QUOTED, unescapeText, unescapeUrl } from '../logs/quoted-fields';
import type { LineFormat } from '../types';

/** who [time] "request" status size, then perhaps "referrer" "user agent", then anything. */
const LINE = new RegExp(
  String.raw`^(.{1,512}?) \[([^\]]{8,64})\] ${QUOTED} (\d{3}) (?:\d+|-)(?:(?: [\d.-]+){0,4} ${QUOTED} ${QUOTED})?(\s.*)?$`,
  's',
);

/** An address, or the list that a log of X-Forwarded-For has in its place. The first is the client's. */
const ADDRESSES = String.raw`([^\s,]+)(?:, ?[^\s,]+)*`;
const CLIENT = new RegExp(String.raw`^${ADDRESSES} (?:(-) .+|(\S+) \S+)$`);
const HOST_AND_CLIENT = new RegExp(String.raw`^([^\s,]+) ${ADDRESSES} (?:- .+|\S+ \S+)$`);

interface Fields {
  host?: string;
  address: string;
  time: string;
  request: string;
  status: string;
  referrer?: string;
  userAgent?: string;
  rest: string;
}

function split(text: string): Fields | undefined {
  const match = LINE.exec(text);
  if (!match) return undefined;
  const [, who = '', time = '', request = '', status = '', referrer, userAgent, rest = ''] = match;
  const [address, host] = splitWho(who);
  return address === undefined ? undefined : { host, address, time, request, status, referrer, userAgent, rest };
}

function splitWho(who: string): [address?: string, host?: string] {
  const [, address, , identity] = CLIENT.exec(who) ?? [];
  // Some hosting firms put the site's name where the identity, which nobody logs any more, would be.
  if (address) return [address, identity?.includes('.') && !isIP(identity) ? identity : undefined];
  const [, host, client] = HOST_AND_CLIENT.exec(who) ?? [];
  return [client, host];
}

/** The four forms share a reader, since a server's format may change in the middle of a file. */
function ncsaFormat(name: string, has: { host: boolean; userAgent: boolean }): LineFormat {
  return logFormat({
    name,
    recognises(text) {
      const fields = split(text);
      return !!fields && has.host === !!fields.host && has.userAgent === (fields.userAgent !== undefined);
    },
    createParser(times) {
      let expectsUserAgent = false;
      return (text) => {
        const fields = split(text);
        if (!fields) throw new InputError(`not a line of a ${name}`);
        const { host, address, referrer, userAgent } = fields;
        // Read as a common line, one that was cut off would let a bot through, and count again once it is whole.
        if (userAgent === undefined && (expectsUserAgent || /^ "[^"]*(" ".*)?$/.test(fields.rest))) {
          throw new InputError('the referrer and user agent are missing or lack a closing quote');
        }
        expectsUserAgent = userAgent !== undefined;
        const { method, target } = parseRequestLine(fields.request);
        return {
          at: times.read(fields.time),
          address,
          host,
          method,
          target: unescapeUrl(target),
          status: Number(fields.status),
          referrer: referrer && unescapeUrl(referrer),
          userAgent: userAgent && unescapeText(userAgent),
        };
      };
    },
  });
}

export const NCSA_FORMATS = [
  ncsaFormat('combined log', { host: false, userAgent: true }),
  ncsaFormat('common log', { host: false, userAgent: false }),
  ncsaFormat('virtual-host combined log', { host: true, userAgent: true }),
  ncsaFormat('virtual-host common log', { host: true, userAgent: false }),
];
