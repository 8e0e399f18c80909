import { type Measure, MEASURES } from '@tidemark/dto';
import type { SpeedStatisticsFragment, SpeedTrendFragment } from '../../../generated/graphql';
import type { Figures, Readings } from '../../reports/trend';
import { type Statistic, STATISTICS } from './measures';

export type SpeedFigure = `${Measure} ${Statistic}`;

function figuresOf(totals: SpeedStatisticsFragment): Figures<SpeedFigure> {
  const statistics = Object.keys(STATISTICS) as Statistic[];
  const entries = MEASURES.flatMap((measure) =>
    statistics.map((statistic) => [`${measure} ${statistic}`, totals[measure][statistic]]),
  );
  return Object.fromEntries(entries) as Figures<SpeedFigure>;
}

export function readSpeed({ performance: { totals, series } }: SpeedTrendFragment): Readings<SpeedFigure> {
  return {
    hasData: totals.samples > 0,
    totals: figuresOf(totals),
    series: series.map((point) => ({ start: point.start, totals: figuresOf(point.totals) })),
  };
}
