import { InputError, REPORT_LIMITS } from '@tidemark/dto';
import type { Query } from './queries';
import type { Scope } from './scope';

export function checkQuery({ start, end }: Scope, query: Query): void {
  if (query.kind === 'series' && query.interval === 'HOUR' && end - start + 1 > REPORT_LIMITS.hourlyDays) {
    const max = REPORT_LIMITS.hourlyDays;
    throw new InputError(`A series by hour spans at most ${max} days, and this has ${end - start + 1}.`, 'interval');
  }
  if (query.kind !== 'breakdown') return;
  if ((query.by as string) === 'GOAL') {
    throw new InputError('GOAL is for filters. For the figures of each goal, ask for Report.goals.', 'by');
  }
  const { limit, offset, atLeast } = query.ranking;
  if (limit < 0 || limit > REPORT_LIMITS.rows) {
    throw new InputError(
      `The limit must be from 0 to ${REPORT_LIMITS.rows.toLocaleString('en-US')}, not ${limit}.`,
      'limit',
    );
  }
  if (offset < 0) throw new InputError(`The offset must be 0 or more, not ${offset}.`, 'offset');
  if (atLeast && atLeast[1] < 0) throw new InputError(`The minimum must be 0 or more, not ${atLeast[1]}.`);
}
