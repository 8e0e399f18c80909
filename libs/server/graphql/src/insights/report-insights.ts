import { checkStep, checkSteps, type FunnelStep, type Paths, type StepInput } from '@tidemark/dto';
import { Arg, Ctx, Field, ObjectType } from 'type-graphql';
import type { Context } from '../context';
import { Limit } from '../reports/arguments';
import type { Section } from '../reports/section';
import { checkPaging, Steps, StepType } from './arguments';
import { ConversionReport, GoalReport } from './conversion-report';
import { EventReport } from './event-report';
import { goalsOf } from './goal-resolver';
import { ImpactReport } from './impact-report';
import { FunnelStepType, PathsType } from './journey-types';

/** The fields of Report that tell what sessions did. */
@ObjectType()
export abstract class ReportInsights {
  constructor(protected readonly section: Section) {}

  @Field(() => EventReport, { description: 'Custom events.' })
  events(): EventReport {
    return new EventReport(this.section);
  }

  @Field(() => [GoalReport], { description: 'Each saved goal, oldest first.' })
  async goals(@Ctx() context: Context): Promise<GoalReport[]> {
    return (await goalsOf(context, this.section.scope.siteId)).map((goal) => new GoalReport(this.section, goal));
  }

  @Field(() => ConversionReport, { description: 'Any goal, saved or not.' })
  conversions(@Arg('goal', () => StepType, { description: 'What reaches it.' }) goal: StepInput): ConversionReport {
    return new ConversionReport(this.section, checkStep(goal, 'The goal', 'goal'));
  }

  @Field(() => [FunnelStepType], {
    description: 'For each step, the sessions that took it and all before it, in order.',
  })
  funnel(@Steps() steps: StepInput[]): Promise<FunnelStep[]> {
    return this.section.run({ kind: 'funnel', steps: checkSteps(steps) });
  }

  @Field(() => PathsType, { description: 'Where sessions came from before a page, and where they went next.' })
  paths(
    @Arg('page', () => String, { description: 'A path, in which * stands for any text.' }) page: string,
    @Limit() limit: number,
  ): Promise<Paths> {
    checkStep({ page }, 'The request', 'page');
    checkPaging(limit);
    return this.section.run({ kind: 'paths', page, limit });
  }

  @Field(() => ImpactReport, { description: 'How sessions went on, by what they met on their landing page.' })
  async impact(
    @Arg('goal', () => StepType, { nullable: true, description: 'Without one, a second pageview counts as success.' })
    goal: StepInput | null,
  ): Promise<ImpactReport> {
    const step = goal ? checkStep(goal, 'The goal', 'goal') : undefined;
    return new ImpactReport(await this.section.run({ kind: 'impact', goal: step }));
  }
}
