import { InputError, REPORT_LIMITS } from '@tidemark/dto';
import type { Question, Scope } from './question';

export function checkQuestion({ start, end }: Scope, { shape }: Question): void {
  if (shape.kind === 'series' && shape.interval === 'HOUR' && end - start + 1 > REPORT_LIMITS.hourlyDays) {
    const most = REPORT_LIMITS.hourlyDays;
    throw new InputError(`A series by hour spans at most ${most} days, and this has ${end - start + 1}.`, 'interval');
  }
  if (shape.kind !== 'breakdown') return;
  if ((shape.by as string) === 'GOAL') {
    throw new InputError('GOAL is for filters. For the figures of each goal, ask for Report.goals.', 'by');
  }
  const { limit, offset, atLeast } = shape.ranking;
  if (limit < 0 || limit > REPORT_LIMITS.rows) {
    throw new InputError(
      `The limit must be from 0 to ${REPORT_LIMITS.rows.toLocaleString('en-US')}, not ${limit}.`,
      'limit',
    );
  }
  if (offset < 0) throw new InputError(`The offset must be 0 or more, not ${offset}.`, 'offset');
  if (atLeast && atLeast[1] < 0) throw new InputError(`The minimum must be 0 or more, not ${atLeast[1]}.`);
}
