import type { Traffic } from '@tidemark/dto';
import { Field, Float, Int, ObjectType } from 'type-graphql';
import { defineEnum } from '../enums';
import { pointType, rowType } from './row-types';

@ObjectType('Traffic', {
  description: 'Session figures describe the whole of each session counted.',
  simpleResolvers: true,
})
export class TrafficType implements Traffic {
  @Field(() => Int, { description: 'Distinct pairs of day and visitor with a pageview.' })
  visitors!: number;

  @Field(() => Int, {
    description: "Runs of one visitor's events within a day, with a pageview and no gap over 30 minutes.",
  })
  sessions!: number;

  @Field(() => Int, { description: 'Pages viewed.' })
  pageviews!: number;

  @Field(() => Float, { nullable: true, description: 'Percent of sessions with one pageview. Null without sessions.' })
  bounceRate!: number | null;

  @Field(() => Float, { nullable: true, description: "Seconds from a session's first event to its last." })
  avgDuration!: number | null;

  @Field(() => Float, { nullable: true, description: 'Pageviews in a session.' })
  avgPages!: number | null;
}

export const TrafficPointType = pointType('TrafficPoint', TrafficType);
export const TrafficRowType = rowType('TrafficRow', TrafficType);

export const TrafficSortEnum = defineEnum(
  'TrafficSort',
  'A figure to sort traffic by.',
  {
    VISITORS: 'Traffic.visitors',
    SESSIONS: 'Traffic.sessions',
    PAGEVIEWS: 'Traffic.pageviews',
    BOUNCE_RATE: 'Traffic.bounceRate',
    AVG_DURATION: 'Traffic.avgDuration',
    AVG_PAGES: 'Traffic.avgPages',
  },
  {
    VISITORS: 'visitors',
    SESSIONS: 'sessions',
    PAGEVIEWS: 'pageviews',
    BOUNCE_RATE: 'bounceRate',
    AVG_DURATION: 'avgDuration',
    AVG_PAGES: 'avgPages',
  } satisfies Record<string, keyof Traffic>,
);
