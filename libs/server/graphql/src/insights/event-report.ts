import { checkStep, type EventCounts, type EventProperty, type Interval } from '@tidemark/dto';
import type { Dimension, Selection } from '@tidemark/query';
import { Arg, Field, Float, Int, ObjectType } from 'type-graphql';
import { By, Every, Limit, Offset, ROW_COUNT, Search, SERIES } from '../reports/arguments';
import { type BreakdownRow, type Point, pointType, rowType, withTotals } from '../reports/row-types';
import type { Section } from '../reports/section';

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

const MAX_PROPERTIES = 100;
const OCCURRENCES = ['events', 'occurrences'] as const;

const withEvents = withTotals((figures) => figures.events);

const Property = (): ReturnType<typeof Arg> => Arg('property', () => String, { description: 'EventProperty.name' });

/** What can be asked alike of all custom events and of those with one name. */
@ObjectType()
abstract class EventFigures {
  constructor(
    protected readonly section: Section,
    protected readonly selection: Selection = { metrics: ['events'] },
  ) {}

  @Field(() => EventsType, { description: 'Over the whole range.' })
  async totals(): Promise<EventCounts> {
    return (await this.section.totals(this.selection)).events;
  }

  @Field(() => [EventPointType], { description: SERIES })
  async series(@Every() interval: Interval): Promise<Point<EventCounts>[]> {
    return (await this.section.series(this.selection, interval)).map(withEvents);
  }

  @Field(() => [EventRowType], { description: 'Most occurrences first.' })
  async breakdown(
    @By() by: Dimension,
    @Limit() limit: number,
    @Offset() offset: number,
    @Search() search: string | null,
  ): Promise<BreakdownRow<EventCounts>[]> {
    return (await this.section.breakdown(this.selection, by, { by: OCCURRENCES, search, limit, offset })).map(
      withEvents,
    );
  }

  @Field(() => Int, { description: ROW_COUNT })
  breakdownCount(@By() by: Dimension, @Search() search: string | null): Promise<number> {
    return this.section.rowCount(this.selection, by, { by: OCCURRENCES, search });
  }
}

@ObjectType({ description: 'The custom events with one name.' })
class NamedEventReport extends EventFigures {
  constructor(
    section: Section,
    private readonly event: string,
  ) {
    super(section, { metrics: ['events'], only: { field: 'eventName', value: event } });
  }

  @Field(() => [EventPropertyType], { description: 'Its 100 most common properties, most occurrences first.' })
  properties(): Promise<EventProperty[]> {
    return this.section.run({ kind: 'properties', event: this.event, limit: MAX_PROPERTIES });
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
    const ranking = { by: OCCURRENCES, search, limit, offset };
    return (await this.section.breakdown(this.selection, { property: of }, ranking)).map(withEvents);
  }

  @Field(() => Int, { description: 'How many rows `values` has on all its pages.' })
  valueCount(@Property() of: string, @Search() search: string | null): Promise<number> {
    return this.section.rowCount(this.selection, { property: of }, { by: OCCURRENCES, search });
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
    const rows = await this.section.breakdown(this.selection, 'eventName', { by: OCCURRENCES, search, limit, offset });
    return rows.map(withEvents);
  }

  @Field(() => Int, { description: 'How many rows `names` has on all its pages.' })
  nameCount(@Search() search: string | null): Promise<number> {
    return this.section.rowCount(this.selection, 'eventName', { by: OCCURRENCES, search });
  }

  @Field(() => NamedEventReport, { description: 'The events with one name.' })
  named(@Arg('name', () => String, { description: 'Exactly as it was sent.' }) name: string): NamedEventReport {
    return new NamedEventReport(this.section, checkStep({ event: name }, 'The request', 'name').event ?? name);
  }
}
