import { InputError, type Interval, type Measure, MEASURES } from '@tidemark/dto';
import type { Dimension, Figures, Ranking, Selection } from '@tidemark/query';
import type { GraphQLResolveInfo } from 'graphql';
import { Arg, Field, Info, Int, ObjectType } from 'type-graphql';
import { MeasureEnum, type Order } from '../enums';
import { By, Every, InOrder, Limit, Offset, ROW_COUNT, Search, SERIES } from './arguments';
import {
  ElementRow,
  LcpPhasesType,
  PerformancePointType,
  PerformanceRowType,
  PerformanceSort,
  PerformanceType,
} from './performance-types';
import { type BreakdownRow, type Point, withTotals } from './row-types';
import type { Section } from './section';
import { namesBelow } from './selection';

const ELEMENTS = { lcp: 'lcpElement', inp: 'inpElement', cls: 'clsElement' } as const;

/** What a distribution has besides its count and its mean. */
const FROM_BUCKETS = ['p50', 'p75', 'p95', 'good', 'needsImprovement', 'poor', 'slow', 'rating'];

function detailOf(names: Set<string>): Selection['detail'] {
  if (names.has('histogram')) return 'histograms';
  return FROM_BUCKETS.some((name) => names.has(name)) ? 'percentiles' : 'means';
}

/** Only what the query selects, or sorts by, is worked out. */
function selected(info: GraphQLResolveInfo, sort?: PerformanceSort | null): Selection {
  const names = namesBelow(info);
  if (sort) names.add(sort.measure).add(sort.statistic);
  return { metrics: ['samples', ...MEASURES.filter((measure) => names.has(measure))], detail: detailOf(names) };
}

function rankingOf(sort: PerformanceSort | null, minSamples: number): Pick<Ranking, 'by' | 'atLeast'> {
  if (!sort) return { by: ['samples', 'count'], atLeast: [['samples', 'count'], minSamples] };
  return { by: [sort.measure, sort.statistic], atLeast: [[sort.measure, 'count'], minSamples] };
}

const toPerformance = (figures: Figures): PerformanceType => ({ ...figures, samples: figures.samples.count });
const withPerformance = withTotals(toPerformance);

const MinSamples = (): ReturnType<typeof Arg> =>
  Arg('minSamples', () => Int, {
    defaultValue: 1,
    description: 'Leaves out rows with fewer samples: of the sorted measure, if there is a sort.',
  });
const Sort = (): ReturnType<typeof Arg> =>
  Arg('sort', () => PerformanceSort, { nullable: true, description: 'A figure to sort by, in place of samples.' });
const OnPage = (): ReturnType<typeof Arg> =>
  Arg('page', () => String, { nullable: true, description: 'Looks at this page alone.' });

@ObjectType({ description: 'How fast pages were for their visitors.' })
export class PerformanceReport {
  constructor(private readonly section: Section) {}

  @Field(() => PerformanceType, { description: 'Over the whole range.' })
  async totals(@Info() info: GraphQLResolveInfo): Promise<PerformanceType> {
    return toPerformance(await this.section.totals(selected(info)));
  }

  @Field(() => [PerformancePointType], { description: SERIES })
  async series(@Every() interval: Interval, @Info() info: GraphQLResolveInfo): Promise<Point<PerformanceType>[]> {
    return (await this.section.series(selected(info), interval)).map(withPerformance);
  }

  @Field(() => [PerformanceRowType], { description: 'Most samples first.' })
  async breakdown(
    @By() by: Dimension,
    @Limit() limit: number,
    @Offset() offset: number,
    @Search() search: string | null,
    @MinSamples() minSamples: number,
    @Sort() sort: PerformanceSort | null,
    @InOrder() order: Order,
    @Info() info: GraphQLResolveInfo,
  ): Promise<BreakdownRow<PerformanceType>[]> {
    const ranking = { ...rankingOf(sort, minSamples), ascending: order === 'ASC', search, limit, offset };
    return (await this.section.breakdown(selected(info, sort), by, ranking)).map(withPerformance);
  }

  @Field(() => Int, { description: ROW_COUNT })
  breakdownCount(
    @By() by: Dimension,
    @Search() search: string | null,
    @MinSamples() minSamples: number,
    @Sort() sort: PerformanceSort | null,
    @Info() info: GraphQLResolveInfo,
  ): Promise<number> {
    return this.section.rowCount(selected(info, sort), by, { ...rankingOf(sort, minSamples), search });
  }

  @Field(() => [ElementRow], {
    description: 'What to fix: the elements with the most samples that were not good, first.',
  })
  async elements(
    @Arg('measure', () => MeasureEnum, { description: 'LCP, INP or CLS.' }) measure: Measure,
    @OnPage() page: string | null,
    @Limit() limit: number,
    @Offset() offset: number,
    @Info() info: GraphQLResolveInfo,
  ): Promise<ElementRow[]> {
    if (measure !== 'lcp' && measure !== 'inp' && measure !== 'cls') {
      throw new InputError('Only LCP, INP and CLS have elements to blame.', 'measure');
    }
    const selection = { metrics: [measure], detail: detailOf(namesBelow(info).add('slow')) };
    const ranking: Ranking = { by: [measure, 'slow'], withoutUnknown: true, limit, offset };
    const rows = await this.section.onPage(page).breakdown(selection, ELEMENTS[measure], ranking);
    return rows.map(({ value, figures }) => ({ element: value ?? '', distribution: figures[measure] }));
  }

  @Field(() => LcpPhasesType, { nullable: true, description: 'Where the LCP spends its time. Null without samples.' })
  async lcpPhases(@OnPage() page: string | null): Promise<LcpPhasesType | null> {
    const { lcpPhases } = await this.section.onPage(page).totals({ metrics: ['lcpPhases'] });
    return lcpPhases.samples ? lcpPhases : null;
  }
}
