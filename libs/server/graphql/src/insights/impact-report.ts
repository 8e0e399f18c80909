import {
  type Cohort,
  type Estimate,
  type Finding,
  type Impact,
  type Measure,
  MAX_FINDINGS,
  type SpeedCohorts,
} from '@tidemark/dto';
import { Arg, Field, Int, ObjectType } from 'type-graphql';
import { MeasureEnum } from '../enums';
import { checkPaging } from './arguments';
import { CohortType, EstimateType, FindingType, SpeedCohortsType } from './impact-types';

const RANKED = 'Clear ones first, then unclear ones, each by gain; then those with too few sessions.';

const Top = (): ReturnType<typeof Arg> =>
  Arg('limit', () => Int, { defaultValue: 20, description: 'The most rows to return, up to 100.' });

function top(findings: Finding[], limit: number): Finding[] {
  checkPaging(limit, 0, MAX_FINDINGS);
  return findings.slice(0, limit);
}

@ObjectType({ description: 'How sessions went on, by what they met on their landing page. These are associations.' })
export class ImpactReport {
  constructor(private readonly impact: Impact) {}

  @Field(() => SpeedCohortsType, { description: 'Sessions without a sample of the measure are left out.' })
  speed(@Arg('measure', () => MeasureEnum, { description: 'What to rate.' }) measure: Measure): SpeedCohorts {
    return this.impact.speed[measure];
  }

  @Field(() => CohortType, { description: 'Sessions with an error before their second pageview.' })
  withError(): Cohort {
    return this.impact.withError;
  }

  @Field(() => CohortType, { description: 'All other sessions.' })
  withoutError(): Cohort {
    return this.impact.withoutError;
  }

  @Field(() => EstimateType, { description: 'Those with an error against those without, like with like.' })
  errorEstimate(): Estimate {
    return this.impact.errorEstimate;
  }

  @Field(() => [FindingType], { description: `Pages with landings that were not good. ${RANKED}` })
  landingPages(
    @Arg('measure', () => MeasureEnum, {
      nullable: true,
      description: 'By default, that with the surest gain on each page.',
    })
    measure: Measure | null,
    @Top() limit: number,
  ): Finding[] {
    return top(this.impact.landingPages[measure ?? 'any'], limit);
  }

  @Field(() => [FindingType], { description: `Error groups met on landing. ${RANKED}` })
  errorGroups(@Top() limit: number): Finding[] {
    return top(this.impact.errorGroups, limit);
  }

  @Field(() => [FindingType], { description: 'The landing pages and error groups whose verdict is CLEAR, by gain.' })
  findings(@Top() limit: number): Finding[] {
    return top(this.impact.findings, limit);
  }
}
