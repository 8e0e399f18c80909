import { InputError } from '@tidemark/dto';
import { awsLoadBalancer } from './formats/aws-load-balancer';
import { caddy } from './formats/caddy';
import { cloudFront } from './formats/cloudfront';
import { eventTable } from './formats/event-table';
import { NCSA_FORMATS } from './formats/ncsa';
import { ndjson } from './formats/ndjson';
import { nginxJson } from './formats/nginx-json';
import { namesTotals, PLAUSIBLE_TOTALS } from './formats/plausible';
import { traefik } from './formats/traefik';
import { umami } from './formats/umami';
import { w3c } from './formats/w3c';
import { hasText, type Line } from './input/line-builder';
import { quote } from './quote';
import { asHeaders, firstLines, missingColumns } from './tables/header';
import type { Table } from './tables/table-format';
import type { Format, LineFormat } from './types';

/** Of two formats that as many lines speak for, the earlier wins. */
const LINE_FORMATS: readonly LineFormat[] = [
  ndjson,
  ...NCSA_FORMATS,
  caddy,
  traefik,
  nginxJson,
  cloudFront,
  w3c,
  awsLoadBalancer,
];
const TABLE_KINDS = [eventTable, umami];

const EMPTY: Format = { name: 'empty', open: () => ({ read: () => undefined }) };

/** The table whose header is among these first bytes, with nothing but titles above it. */
export function findTable(head: Buffer): Table | undefined {
  for (const line of firstLines(head)) {
    // Anyone can put what looks like a header into a log, by asking for such a URL.
    if (LINE_FORMATS.some((format) => format.recognises(line.text.trim()))) return undefined;
    for (const header of asHeaders(line)) {
      const kind = TABLE_KINDS.find(({ required }) => missingColumns(header, required).length === 0);
      if (kind) return { kind, header };
    }
  }
  return undefined;
}

export function detectFormat(sample: Line[]): Format {
  const [first] = sample;
  if (!first) return EMPTY;
  const lines = sample.filter(hasText);
  const votes = LINE_FORMATS.map((format) => lines.filter(({ text }) => format.recognises(text)).length);
  const most = Math.max(...votes);
  const format = most > 0 ? LINE_FORMATS[votes.indexOf(most)] : undefined;
  if (!format) throw new InputError(explainTable(sample) ?? explainUnknown(first));
  return format;
}

/** What is wrong with a table that is nearly of a known kind. */
function explainTable(sample: Line[]): string | undefined {
  for (const header of sample.slice(0, 20).filter(hasText).flatMap(asHeaders)) {
    if (namesTotals(header.keys)) return PLAUSIBLE_TOTALS;
    for (const { required } of TABLE_KINDS) {
      const missing = missingColumns(header, required);
      if (missing.length > 0 && missing.length <= 2) {
        return `The header on line ${header.line} lacks ${missing.join(' and ')}. It needs ${required.join(', ')}.`;
      }
    }
  }
  return undefined;
}

function explainUnknown(first: Line): string {
  if (hasText(first) && first.text.startsWith('{"format":"tidemark-backup"')) {
    return 'The file is a backup of a whole install. Read it with `tidemark restore`.';
  }
  const start = hasText(first) ? `it starts with ${quote(first.text)}` : first.problem;
  const known = [...LINE_FORMATS, ...TABLE_KINDS].map((format) => format.name).join(', ');
  return `The file is in no known format: ${start}. The known formats are ${known}. For another access log, use --log-format.`;
}
