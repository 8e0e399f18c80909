import type { FunnelStep, PathRow, Paths } from '@tidemark/dto';
import { Field, Float, Int, ObjectType } from 'type-graphql';

@ObjectType('FunnelStep', { description: 'How many sessions got this far.', simpleResolvers: true })
export class FunnelStepType implements FunnelStep {
  @Field(() => Int, { description: 'Sessions that took this step and all before it, in order.' })
  sessions!: number;

  @Field(() => Int, { description: 'Sessions that took the step before, but not this one. 0 for the first.' })
  dropped!: number;

  @Field(() => Float, { nullable: true, description: "In percent of the first step's sessions. Null if it has none." })
  percentOfFirst!: number | null;

  @Field(() => Float, {
    nullable: true,
    description: "In percent of the step before's sessions. Null if there are none.",
  })
  percentOfPrevious!: number | null;

  @Field(() => Float, { nullable: true, description: 'The mean time since the step before. Null for the first.' })
  avgSeconds!: number | null;
}

@ObjectType('PathRow', { description: 'One way to or from a page.', simpleResolvers: true })
class PathRowType implements PathRow {
  @Field(() => String, { nullable: true, description: 'A page or a source. Null for no source.' })
  value!: string | null;

  @Field(() => Int, { description: 'How many of the views came or went this way.' })
  views!: number;
}

@ObjectType('Paths', { description: 'Where sessions came from before a page, and where they went next.' })
export class PathsType implements Paths {
  @Field(() => Int, { description: 'Views of the page. Several in a row, such as reloads, count once.' })
  views!: number;

  @Field(() => Int, { description: 'Views that began their session.' })
  entries!: number;

  @Field(() => Int, { description: 'Views that ended their session.' })
  exits!: number;

  @Field(() => [PathRowType], { description: 'The entries by source, most first.' })
  sources!: PathRow[];

  @Field(() => [PathRowType], { description: 'The pages viewed just before, most first.' })
  previous!: PathRow[];

  @Field(() => [PathRowType], { description: 'The pages viewed just after, most first.' })
  next!: PathRow[];
}
