import { fromDayNumber, toDayNumber } from '@tidemark/dto';
import type { StoreScope } from '@tidemark/query';
import { ALL_DIMENSIONS, type Period } from '../periods';
import { nameOfSubject } from '../rollups/subjects';
import type { PanelSpec } from './panel-spec';
import { plan } from './plan';

const day = (text: string) => toDayNumber(`2026-${text}`);
const DAYS = ['01-31', '02-01', '02-28', '03-01'];
const GERMANY: StoreScope['filters'] = [{ dimension: 'COUNTRY', operator: 'IS', values: ['DE'] }];

interface Case {
  scope?: Partial<StoreScope>;
  spec?: Partial<PanelSpec>;
  firstOpenDay?: number;
  /** Changes to periods, by grain and first day. */
  periods?: Record<string, Partial<Period>>;
}

function planned({ scope, spec, firstOpenDay = -Infinity, periods = {} }: Case): string {
  const period = (grain: Period['grain'], text: string): Period => ({
    ...{ siteId: 1, grain, firstDay: day(text), revision: 1, generation: 0, level: 1, dimensions: ALL_DIMENSIONS },
    ...periods[`${grain} ${text}`],
  });
  const context = {
    scope: { siteId: 1, timezone: 'UTC', start: day('01-15'), end: day('03-15'), filters: [], goals: [], ...scope },
    firstOpenDay,
    days: DAYS.map((text) => period('day', text)),
    months: ['02-01', '03-01'].map((text) => period('month', text)),
  };
  const { source, ...lists } = plan(context, { metric: 'traffic', keys: [], ...spec });
  const parts = Object.entries(lists).filter(([, days]) => days.length > 0);
  const reads = parts
    .map(([name, days]) => `${name} ${days.map((one) => fromDayNumber(one).slice(5)).join(' ')}`)
    .join('; ');
  return lists.scans.length === DAYS.length ? reads : `${nameOfSubject(source!.subject)} from ${reads}`;
}

const WITH_MONTH = 'from months 02-01; days 01-31 03-01';
const BY_DAY = 'from days 01-31 02-01 02-28 03-01';
const SCANNED = 'scans 01-31 02-01 02-28 03-01';
const closed = { level: 2 } as const;

describe('the planner', () => {
  it.each<[string, Case, string]>([
    ['whole months from their rollups', {}, `traffic:total ${WITH_MONTH}`],
    ['a breakdown likewise', { spec: { keys: ['UTM_TERM'] } }, `traffic:UTM_TERM ${WITH_MONTH}`],
    ['a series by month likewise', { spec: { keys: [{ interval: 'MONTH' }] } }, `traffic:total ${WITH_MONTH}`],
    ['a series by week from days', { spec: { keys: [{ interval: 'WEEK' }] } }, `traffic:total ${BY_DAY}`],
    ['the totals of one value from its row', { scope: { filters: GERMANY } }, `traffic:COUNTRY ${WITH_MONTH}`],
    [
      'the totals of one error group from its row',
      { spec: { metric: 'errors', only: { field: 'errorGroup', value: 'a' } } },
      `errors:errorGroup ${WITH_MONTH}`,
    ],
    [
      'a changed day from its sessions',
      { periods: { 'day 02-28': { level: 0 }, 'month 02-01': { level: 0 } } },
      'traffic:total from days 01-31 02-01 03-01; scans 02-28',
    ],
    [
      'the day that a comparison ends within from its sessions, and no later day',
      { scope: { until: Date.parse('2026-02-28T12:00:00Z') } },
      'traffic:total from days 01-31 02-01; scans 02-28',
    ],
    [
      'a new dimension from the sessions of the days that lack it',
      {
        spec: { keys: ['HOSTNAME'] },
        periods: { 'day 02-01': { dimensions: null }, 'month 02-01': { dimensions: null } },
      },
      'traffic:HOSTNAME from days 01-31 02-28 03-01; scans 02-01',
    ],
    [
      'an old dimension from the rollups of format 1',
      { spec: { keys: ['OS'] }, periods: { 'month 02-01': { dimensions: null } } },
      `traffic:OS ${WITH_MONTH}`,
    ],
    [
      'a rarely asked rollup of closed days only',
      {
        spec: { metric: 'lcp', keys: ['OS'] },
        firstOpenDay: day('02-01'),
        periods: { 'day 01-31': closed, 'day 02-01': closed },
      },
      'lcp:OS from days 01-31; scans 02-01 02-28 03-01',
    ],
  ])('reads %s', (_, asked, expected) => expect(planned(asked)).toBe(expected));

  it.each<[string, Case]>([
    ['hours', { spec: { keys: [{ interval: 'HOUR' }] } }],
    ['two keys', { spec: { keys: ['OS', 'DEVICE'] } }],
    ['a property', { spec: { metric: 'events', keys: [{ property: 'plan' }] } }],
    ['conversions', { spec: { metric: 'conversions' } }],
    ['a filtered breakdown', { scope: { filters: GERMANY }, spec: { keys: ['OS'] } }],
    ['two values', { scope: { filters: [{ ...GERMANY[0], values: ['DE', 'FR'] }] } }],
    ['all values but one', { scope: { filters: [{ ...GERMANY[0], operator: 'IS_NOT' }] } }],
    ['a goal', { scope: { goals: [{ anyOf: [{ event: 'Signup' }], keeps: true }] } }],
    ['a start within a day', { scope: { since: Date.parse('2026-01-15T12:00:00Z') } }],
    ['a filter on a range with closed days', { scope: { filters: GERMANY }, firstOpenDay: day('02-01') }],
  ])('scans for %s', (_, asked) => expect(planned(asked)).toBe(SCANNED));
});
