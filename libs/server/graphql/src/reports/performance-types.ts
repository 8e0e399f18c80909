import type { Distribution, HistogramBin, LcpPhases, Measure, Rating } from '@tidemark/dto';
import { Field, Float, InputType, Int, ObjectType } from 'type-graphql';
import { defineEnum, MeasureEnum, RatingEnum } from '../enums';
import { pointType, rowType } from './row-types';

@ObjectType('HistogramBin', { description: 'The samples within a span of values.', simpleResolvers: true })
class HistogramBinType implements HistogramBin {
  @Field(() => Float, { description: 'Samples are above this; the first bin includes zero.' })
  from!: number;

  @Field(() => Float, { nullable: true, description: 'Samples are up to and including this. Null in the last bin.' })
  to!: number | null;

  @Field(() => Int, { description: 'How many there are.' })
  count!: number;
}

const percentile = (rank: string): object => ({
  nullable: true,
  description: `The ${rank} by nearest rank, within 1%.`,
});

@ObjectType('Distribution', {
  description: 'The values of one measure. Figures are null without any.',
  simpleResolvers: true,
})
export class DistributionType implements Distribution {
  @Field(() => Int, { description: 'The samples that have this measure.' })
  count!: number;

  @Field(() => Float, { nullable: true, description: 'The exact mean.' })
  mean!: number | null;

  @Field(() => Float, percentile('median'))
  p50!: number | null;

  @Field(() => Float, percentile('75th percentile'))
  p75!: number | null;

  @Field(() => Float, percentile('95th percentile'))
  p95!: number | null;

  @Field(() => Int, { description: 'Samples up to the first threshold.' })
  good!: number;

  @Field(() => Int, { description: 'Samples above the first threshold, up to the second.' })
  needsImprovement!: number;

  @Field(() => Int, { description: 'Samples above the second threshold.' })
  poor!: number;

  @Field(() => RatingEnum, { nullable: true, description: 'The rating of the true 75th percentile.' })
  rating!: Rating | null;

  @Field(() => [HistogramBinType], { description: '26 bins on a logarithmic scale, with both thresholds on edges.' })
  histogram?: HistogramBin[];
}

const distribution = (description: string): PropertyDecorator => Field(() => DistributionType, { description });

@ObjectType('Performance', { description: 'Times are in milliseconds; CLS has no unit.', simpleResolvers: true })
export class PerformanceType implements Record<Measure, Distribution> {
  @Field(() => Int, { description: 'Page loads that were measured.' })
  samples!: number;

  @distribution('Until the load event has ended. Good up to 3,000, poor above 6,000.')
  loadTime!: Distribution;

  @distribution('Time to first byte. Good up to 800, poor above 1,800.')
  ttfb!: Distribution;

  @distribution('First contentful paint. Good up to 1,800, poor above 3,000.')
  fcp!: Distribution;

  @distribution('Largest contentful paint. Good up to 2,500, poor above 4,000.')
  lcp!: Distribution;

  @distribution('Interaction to next paint. Good up to 200, poor above 500.')
  inp!: Distribution;

  @distribution('Cumulative layout shift. Good up to 0.1, poor above 0.25.')
  cls!: Distribution;
}

export const PerformancePointType = pointType('PerformancePoint', PerformanceType);
export const PerformanceRowType = rowType('PerformanceRow', PerformanceType);

@ObjectType({ description: 'An element that browsers blamed for a measure.', simpleResolvers: true })
export class ElementRow {
  @Field(() => String, { description: 'A CSS selector.' })
  element!: string;

  @distribution('The measure, in the samples that blamed this element.')
  distribution!: Distribution;
}

@ObjectType('LcpPhases', { description: 'The mean milliseconds of each part of the LCP.', simpleResolvers: true })
export class LcpPhasesType implements LcpPhases {
  @Field(() => Int, { description: 'The samples that have phases.' })
  samples!: number;

  @Field(() => Float, { description: "Until the page's first byte." })
  ttfb!: number;

  @Field(() => Float, { description: "From then until the element's resource began to load." })
  loadDelay!: number;

  @Field(() => Float, { description: 'Loading that resource.' })
  loadDuration!: number;

  @Field(() => Float, { description: 'From then until the element was painted.' })
  renderDelay!: number;
}

const StatisticEnum = defineEnum(
  'Statistic',
  'A figure of a distribution.',
  { MEAN: 'The mean.', P50: 'The median.', P75: 'The 75th percentile.', P95: 'The 95th percentile.' },
  { MEAN: 'mean', P50: 'p50', P75: 'p75', P95: 'p95' },
);

@InputType({ description: 'A figure to sort performance by.' })
export class PerformanceSort {
  @Field(() => MeasureEnum, { description: 'Of which measure.' })
  measure!: Measure;

  @Field(() => StatisticEnum, { description: 'Which of its figures.' })
  statistic: 'mean' | 'p50' | 'p75' | 'p95' = 'p75';
}
