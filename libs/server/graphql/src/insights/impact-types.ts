import type { Bounds, Cohort, Estimate, Finding, Measure, SpeedCohorts, Verdict } from '@tidemark/dto';
import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { defineEnum, MeasureEnum } from '../enums';

const VerdictEnum = defineEnum<Verdict>('Verdict', 'What the sessions can tell. None of these proves a cause.', {
  CLEAR: 'Affected sessions did worse, by more than chance explains among all the comparisons made.',
  UNCLEAR: 'They did no worse, or by so little that it may be chance.',
  TOO_FEW_SESSIONS: 'One side has under 30 sessions, or under 5 expected successes or failures.',
});

@ObjectType('Bounds', { description: 'A 95% confidence interval.' })
class BoundsType implements Bounds {
  @Field(() => Float, { description: 'Its lower end.' })
  low!: number;

  @Field(() => Float, { description: 'Its upper end.' })
  high!: number;
}

@ObjectType('Cohort', { description: 'Sessions that met the same on their landing page.' })
export class CohortType implements Cohort {
  @Field(() => Int, { description: 'How many.' })
  sessions!: number;

  @Field(() => Float, { nullable: true, description: 'Percent with one pageview. Null without sessions.' })
  bounceRate!: number | null;

  @Field(() => BoundsType, { nullable: true, description: "Wilson's interval for bounceRate." })
  bounceBounds!: Bounds | null;

  @Field(() => Int, { nullable: true, description: 'Sessions that reached the goal. Null without a goal.' })
  conversions!: number | null;

  @Field(() => Float, {
    nullable: true,
    description: 'Percent that reached the goal. Null without a goal or sessions.',
  })
  conversionRate!: number | null;

  @Field(() => BoundsType, { nullable: true, description: "Wilson's interval for conversionRate." })
  conversionBounds!: Bounds | null;
}

@ObjectType('Estimate', {
  description:
    'Sessions that met a problem, against those on the same landing page and kind of device that did not. ' +
    'A success is a conversion or, without a goal, a second pageview. With too few sessions, the rates and gain are null.',
})
export class EstimateType implements Estimate {
  @Field(() => VerdictEnum, { description: 'Whether the difference can be told from chance.' })
  verdict!: Verdict;

  @Field(() => Int, { description: 'Sessions that met the problem.' })
  affected!: number;

  @Field(() => Int, { description: 'Those of them with at least 10 unaffected sessions to compare with.' })
  compared!: number;

  @Field(() => Float, { nullable: true, description: 'Percent of the compared sessions that were a success.' })
  rate!: number | null;

  @Field(() => Float, { nullable: true, description: 'What that would be at the rates of their unaffected likes.' })
  expectedRate!: number | null;

  @Field(() => Float, { nullable: true, description: 'The further successes at expectedRate. It may be negative.' })
  gain!: number | null;

  @Field(() => BoundsType, { nullable: true, description: 'The interval for gain, taken alone.' })
  gainBounds!: Bounds | null;
}

@ObjectType('SpeedCohorts', { description: "By the rating of the session's first sample on its entry page." })
export class SpeedCohortsType implements SpeedCohorts {
  @Field(() => CohortType, { description: 'Up to the first threshold.' })
  good!: Cohort;

  @Field(() => CohortType, { description: 'Above the first threshold, up to the second.' })
  needsImprovement!: Cohort;

  @Field(() => CohortType, { description: 'Above the second threshold.' })
  poor!: Cohort;

  @Field(() => EstimateType, { description: 'All that were not good against the good, like with like.' })
  estimate!: Estimate;
}

@ObjectType('Finding', { description: 'What is associated with slow landings on one page, or with one error group.' })
export class FindingType implements Finding {
  @Field(() => String, { nullable: true, description: 'The landing page. Null for an error group.' })
  page?: string;

  @Field(() => MeasureEnum, { nullable: true, description: 'What was not good on that page.' })
  measure?: Measure;

  @Field(() => ID, { nullable: true, description: 'ErrorGroup.id. Null for a landing page.' })
  errorGroup?: string;

  @Field(() => String, { nullable: true, description: "One of that group's messages." })
  message?: string;

  @Field(() => EstimateType, { description: 'How the sessions fared.' })
  estimate!: Estimate;
}
