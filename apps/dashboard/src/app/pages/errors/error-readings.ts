import type { Errors } from '@tidemark/dto';
import type { AllErrorsFragment } from '../../../generated/graphql';
import { ERROR_METRICS, type Metric } from '../../reports/metrics';
import type { Figures, Readings } from '../../reports/trend';

export const METRICS = {
  ...ERROR_METRICS,
  rate: {
    label: 'Error rate',
    unit: 'percent',
    definition: 'Affected sessions, as a share of all sessions.',
    lowerIsBetter: true,
  },
} satisfies Record<string, Metric>;

type Name = keyof typeof METRICS;

const NO_ERRORS: Errors = { occurrences: 0, sessions: 0 };

function figuresOf(errors = NO_ERRORS, allSessions: number): Figures<Name> {
  return { ...errors, rate: allSessions ? (100 * errors.sessions) / allSessions : null };
}

/** A period with visits and no errors has data: its zeros are good news. */
export function readErrors(
  traffic: AllErrorsFragment['traffic'],
  errors: AllErrorsFragment['errors'] | null,
): Readings<Name> {
  return {
    hasData: traffic.totals.sessions > 0 || !!errors?.totals.occurrences,
    totals: figuresOf(errors?.totals, traffic.totals.sessions),
    series: traffic.series.map(({ start, totals }, index) => ({
      start,
      totals: figuresOf(errors?.series[index]?.totals, totals.sessions),
    })),
  };
}
