import { InputError } from '@tidemark/dto';
import type { JsonObject } from '../json';
import { withQuery } from '../logs/logged-request';
import { OtherSites } from '../other-sites';
import { quote } from '../quote';
import type { Row } from '../tables/row';
import type { TableKind, TableTools } from '../tables/table-format';
import { clientFromUmami } from './umami-names';

const UTM_COLUMNS = ['utm_source', 'utm_medium', 'utm_campaign', 'utm_content', 'utm_term'];

/** Umami stores paths decoded, so a percent sign that starts no escape is the path's own. */
function encodePath(path: string): string {
  return path
    .replace(/^(?!\/)/, '/')
    .replace(/%(?![\da-f]{2})/gi, '%25')
    .replaceAll('\\', '%5C');
}

function queryOf(row: Row): string {
  const query = row.value('url_query');
  if (query) return query;
  const utm = new URLSearchParams();
  for (const column of UTM_COLUMNS) {
    const value = row.value(column);
    if (value) utm.set(column, value);
  }
  return utm.toString();
}

function urlOf(row: Row, host: string): string {
  const [path = '', ...fragment] = encodePath(row.value('url_path') ?? '/').split('#');
  return [`https://${host}${withQuery(path, queryOf(row))}`, ...fragment].join('#');
}

function referrerOf(row: Row): string | undefined {
  const domain = row.value('referrer_domain');
  return domain && `https://${domain}${encodePath(row.value('referrer_path') ?? '/')}`;
}

/** Nothing for the kinds that are not a site's own, such as 3 and 4 for Umami's short links and pixels. */
function bodyOf(row: Row, { measuresOf, eventData }: TableTools): JsonObject | undefined {
  const type = row.required('event_type');
  const kind = Number(type.normalize('NFKC').replace(',', '.'));
  switch (kind) {
    case 1:
      return { type: 'pageview' };
    case 2:
      return { type: 'custom', name: row.required('event_name'), props: eventData.propsOf(row.id('event_id')) };
    case 5:
      return { type: 'performance', ...measuresOf(row) };
    default:
      if (Number.isInteger(kind)) return undefined;
      throw new InputError(`event_type ${quote(type)} is not a whole number`);
  }
}

/** The `website_event.csv` of Umami's export. */
export const umami: TableKind = {
  name: 'Umami export',
  required: ['event_id', 'session_id', 'created_at', 'url_path', 'event_type'],
  optional: [
    ...['hostname', 'url_query', 'referrer_domain', 'referrer_path', 'event_name', ...UTM_COLUMNS],
    ...['browser', 'os', 'device', 'country'],
  ],
  timeColumn: 'created_at',
  hasOtherColumns: true,
  createReader(tools) {
    const { context, notes, times } = tools;
    const otherSites = new OtherSites(notes);
    return (row, line) => {
      const body = bodyOf(row, tools);
      if (!body) return { line, skipped: 'other kind of event' };
      const host = row.value('hostname')?.toLowerCase() ?? context.domain;
      if (!context.isOwnHost(host)) return otherSites.skip(host, line);
      const url = urlOf(row, host);
      if (context.excludes(url)) return { line, skipped: 'excluded' };
      const event = {
        id: row.id('event_id'),
        at: new Date(times.readUtc(row.required('created_at'))).toISOString(),
        // What Umami calls a session is a visitor.
        visitor: row.id('session_id'),
        url,
        referrer: referrerOf(row),
        // ClickHouse pads a missing code with NULs.
        country: row.value('country')?.replaceAll('\0', ''),
        ...clientFromUmami({ browser: row.value('browser'), os: row.value('os'), device: row.value('device') }),
        ...body,
      };
      return { line, event };
    };
  },
};
