import type { Session } from '../sessions/session';
import { ConversionTally } from '../tallies/conversion-tally';
import type { KeyOf } from '../tallies/groupings';
import { type MetricName, METRICS } from '../tallies/metrics';
import { NO_ROW, Table } from '../tallies/table';
import type { StepTest } from './step-tests';

/** A table of conversions to the step, or of another metric over just the hits that are the step. */
export function stepTable(metric: MetricName, keyOf: KeyOf, step: StepTest): Table {
  if (metric !== 'conversions') {
    return new Table(METRICS[metric], (hit, session) => (step.matches(hit) ? keyOf(hit, session) : NO_ROW));
  }
  // By page, a session is in many rows, and searching it anew for each would take quadratic time.
  let last: Session | undefined;
  let hasConverted = false;
  const converts = (session: Session): boolean => {
    if (session !== last) hasConverted = step.isAmong(session.hits);
    last = session;
    return hasConverted;
  };
  return new Table({ ...METRICS.conversions, create: () => new ConversionTally(converts) }, keyOf);
}
