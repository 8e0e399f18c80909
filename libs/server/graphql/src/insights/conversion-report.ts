import type { Conversions, Interval, Step } from '@tidemark/dto';
import type { Dimension, Selection } from '@tidemark/query';
import { Arg, Field, Float, Int, ObjectType } from 'type-graphql';
import { defineEnum, type Order } from '../enums';
import { By, Every, InOrder, Limit, Offset, ROW_COUNT, Search, SERIES } from '../reports/arguments';
import { type BreakdownRow, type Point, pointType, rowType, withTotals } from '../reports/row-types';
import type { Section } from '../reports/section';
import { Goal } from './goal-resolver';

@ObjectType('Conversions', { description: 'How many sessions reached a goal.', simpleResolvers: true })
class ConversionsType implements Conversions {
  @Field(() => Int, { description: 'All sessions, as in Traffic.' })
  sessions!: number;

  @Field(() => Int, { description: 'Those that reached the goal at any point, however often.' })
  conversions!: number;

  @Field(() => Float, { nullable: true, description: 'Conversions in percent of sessions. Null without sessions.' })
  rate!: number | null;
}

const ConversionPointType = pointType('ConversionPoint', ConversionsType);
const ConversionRowType = rowType('ConversionRow', ConversionsType);

const ConversionSortEnum = defineEnum(
  'ConversionSort',
  'A figure to sort conversions by.',
  { CONVERSIONS: 'Conversions.conversions', RATE: 'Conversions.rate', SESSIONS: 'Conversions.sessions' },
  { CONVERSIONS: 'conversions', RATE: 'rate', SESSIONS: 'sessions' } satisfies Record<string, keyof Conversions>,
);

const SESSIONS = ['conversions', 'sessions'] as const;

const MinSessions = (): ReturnType<typeof Arg> =>
  Arg('minSessions', () => Int, { defaultValue: 1, description: 'Leaves out rows with fewer sessions.' });

const withConversions = withTotals((figures) => figures.conversions);

@ObjectType({ description: 'The sessions that reached a goal.' })
export class ConversionReport {
  private readonly selection: Selection;

  constructor(
    private readonly section: Section,
    step: Step,
  ) {
    this.selection = { metrics: ['conversions'], goal: step };
  }

  @Field(() => ConversionsType, { description: 'Over the whole range.' })
  async totals(): Promise<Conversions> {
    return (await this.section.totals(this.selection)).conversions;
  }

  @Field(() => [ConversionPointType], { description: SERIES })
  async series(@Every() interval: Interval): Promise<Point<Conversions>[]> {
    return (await this.section.series(this.selection, interval)).map(withConversions);
  }

  @Field(() => [ConversionRowType], { description: 'Most conversions first.' })
  async breakdown(
    @By() by: Dimension,
    @Limit() limit: number,
    @Offset() offset: number,
    @Search() search: string | null,
    @MinSessions() minSessions: number,
    @Arg('sort', () => ConversionSortEnum, { defaultValue: 'conversions', description: 'What to sort by.' })
    sort: keyof Conversions,
    @InOrder() order: Order,
  ): Promise<BreakdownRow<Conversions>[]> {
    const rows = await this.section.breakdown(this.selection, by, {
      by: ['conversions', sort],
      ascending: order === 'ASC',
      atLeast: [SESSIONS, minSessions],
      search,
      limit,
      offset,
    });
    return rows.map(withConversions);
  }

  @Field(() => Int, { description: ROW_COUNT })
  breakdownCount(
    @By() by: Dimension,
    @Search() search: string | null,
    @MinSessions() minSessions: number,
  ): Promise<number> {
    return this.section.rowCount(this.selection, by, { by: SESSIONS, atLeast: [SESSIONS, minSessions], search });
  }
}

@ObjectType({ description: 'The sessions that reached a saved goal.' })
export class GoalReport extends ConversionReport {
  @Field(() => Goal, { description: 'The goal.' })
  readonly goal: Goal;

  constructor(section: Section, goal: Goal) {
    super(section, goal.step);
    this.goal = goal;
  }
}
