import type { Bounds } from '@tidemark/dto';
import { type Cell, type Column, localSource, type TableSource } from '@tidemark/ui';
import type { NamedCohort } from './cohort-table';
import type { Outcome } from './wording';

const rateColumns = (name: string): Column[] =>
  [name, `${name}, 95% from`, `${name}, 95% to`].map((label) => ({ label, unit: 'percent' }));

const rateCells = (rate: number | null, bounds: Bounds | null): Cell[] =>
  [rate, bounds?.low, bounds?.high].map((value) => ({ value: value ?? null }));

/** Cohorts as a full table, with each end of an interval in a column of its own. */
export function cohortSource(title: string, cohorts: NamedCohort[], { goal }: Outcome): TableSource {
  const columns: Column[] = [{ label: 'Landing' }, { label: 'Sessions', unit: 'count' }, ...rateColumns('Bounce rate')];
  return localSource(title, goal === undefined ? columns : [...columns, ...rateColumns('Conversion rate')], () =>
    cohorts.map(({ label, figures }) => ({
      label,
      cells: [
        { value: figures.sessions },
        ...rateCells(figures.bounceRate, figures.bounceBounds),
        ...(goal === undefined ? [] : rateCells(figures.conversionRate, figures.conversionBounds)),
      ],
    })),
  );
}
