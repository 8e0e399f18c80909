import { checkStep, type Dimension, type EventCounts, type EventProperty, type Interval } from '@tidemark/dto';
import type { Question, Row } from '@tidemark/stats';
import { Arg, Field, Float, Int, ObjectType } from 'type-graphql';
import { By, Every, Limit, Offset, ROW_COUNT, Search, SERIES } from '../reports/arguments';
import { type BreakdownRow, type Point, pointType, rowType } from '../reports/row-types';
import type { Section } from '../reports/section';
import { checkPaging } from './arguments';

@ObjectType('Events', { description: 'How often custom events happened.', simpleResolvers: true })
class EventsType implements EventCounts {
  @Field(() => Int, { description: 'Events sent.' })
  occurrences!: number;

  @Field(() => Int, { description: 'Sessions that sent at least one.' })
  sessions!: number;

  @Field(() => Int, { description: 'Distinct pairs of day and visitor among those sessions.' })
  visitors!: number;
}

@ObjectType('EventProperty', { description: "One of a custom event's properties." })
class EventPropertyType implements EventProperty {
  @Field(() => String, { description: 'Its key.' })
  name!: string;

  @Field(() => Int, { description: 'Events in which it is not null.' })
  occurrences!: number;

  @Field(() => Float, { nullable: true, description: 'Of the values that are numbers. Null without any.' })
  sum!: number | null;

  @Field(() => Float, { nullable: true, description: 'Of the values that are numbers. Null without any.' })
  mean!: number | null;
}

const EventPointType = pointType('EventPoint', EventsType);
const EventRowType = rowType('EventRow', EventsType);

const OCCURRENCES = ['events', 'occurrences'] as const;

const withEvents = (row: Row): Row & { totals: EventCounts } => ({ ...row, totals: row.figures.events });

const Property = (): ReturnType<typeof Arg> => Arg('property', () => String, { description: 'EventProperty.name' });

/** What can be asked alike of all custom events and of those with one name. */
@ObjectType()
abstract class EventFigures {
  constructor(
    protected readonly section: Section,
    protected readonly subject: Omit<Question, 'shape'> = { metrics: ['events'] },
  ) {}

  @Field(() => EventsType, { description: 'Over the whole range.' })
  async totals(): Promise<EventCounts> {
    return (await this.section.totals(this.subject)).events;
  }

  @Field(() => [EventPointType], { description: SERIES })
  async series(@Every() interval: Interval): Promise<Point<EventCounts>[]> {
    return (await this.section.series(this.subject, interval)).map(withEvents);
  }

  @Field(() => [EventRowType], { description: 'Most occurrences first.' })
  async breakdown(
    @By() by: Dimension,
    @Limit() limit: number,
    @Offset() offset: number,
    @Search() search: string | null,
  ): Promise<BreakdownRow<EventCounts>[]> {
    return (await this.section.breakdown(this.subject, by, { by: OCCURRENCES, search, limit, offset })).map(withEvents);
  }

  @Field(() => Int, { description: ROW_COUNT })
  breakdownCount(@By() by: Dimension, @Search() search: string | null): Promise<number> {
    return this.section.rowCount(this.subject, by, { by: OCCURRENCES, search });
  }
}

@ObjectType({ description: 'The custom events with one name.' })
class NamedEventReport extends EventFigures {
  constructor(
    section: Section,
    private readonly event: string,
  ) {
    super(section, { metrics: ['events'], step: checkStep({ event }, 'The request', 'name') });
  }

  @Field(() => [EventPropertyType], { description: 'Its 100 most common properties, most occurrences first.' })
  async properties(): Promise<EventProperty[]> {
    return (await this.section.study({ kind: 'properties', event: this.event })).names;
  }

  @Field(() => [EventRowType], {
    description: 'By the value of a property, as text, most occurrences first. Null stands for events without it.',
  })
  async values(
    @Property() of: string,
    @Limit() limit: number,
    @Offset() offset: number,
    @Search() search: string | null,
  ): Promise<BreakdownRow<EventCounts>[]> {
    checkPaging(limit, offset);
    const values = { of, search, limit, offset };
    return (await this.section.study({ kind: 'properties', event: this.event, values })).rows;
  }

  @Field(() => Int, { description: 'How many rows `values` has on all its pages.' })
  async valueCount(@Property() of: string, @Search() search: string | null): Promise<number> {
    const values = { of, search, limit: 0, offset: 0 };
    return (await this.section.study({ kind: 'properties', event: this.event, values })).rowCount;
  }
}

@ObjectType({ description: 'Custom events.' })
export class EventReport extends EventFigures {
  @Field(() => [EventRowType], { description: 'By name, most occurrences first.' })
  async names(
    @Limit() limit: number,
    @Offset() offset: number,
    @Search() search: string | null,
  ): Promise<BreakdownRow<EventCounts>[]> {
    const rows = await this.section.breakdown(this.subject, 'eventName', { by: OCCURRENCES, search, limit, offset });
    return rows.map(withEvents);
  }

  @Field(() => Int, { description: 'How many rows `names` has on all its pages.' })
  nameCount(@Search() search: string | null): Promise<number> {
    return this.section.rowCount(this.subject, 'eventName', { by: OCCURRENCES, search });
  }

  @Field(() => NamedEventReport, { description: 'The events with one name.' })
  named(@Arg('name', () => String, { description: 'Exactly as it was sent.' }) name: string): NamedEventReport {
    return new NamedEventReport(this.section, name);
  }
}
