import type { Step, StepInput } from '@tidemark/dto';
import { Arg, Ctx, Field, ID, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { GOALS, type Saved } from '@tidemark/saved';
import { OpenTo } from '../access';
import type { Context } from '../context';
import { Named, OfSite, Replacing, StepType } from './arguments';

@ObjectType({ description: 'What a site wants its sessions to reach. It applies to all history.' })
export class Goal {
  @Field(() => ID, { description: 'Never changes.' })
  readonly id: number;

  @Field(() => String, { description: 'What a GOAL filter takes.' })
  readonly name: string;

  @Field(() => StepType, { description: 'What reaches it.' })
  readonly step: Step;

  constructor(saved: Saved<Step>) {
    ({ id: this.id, name: this.name, definition: this.step } = saved);
  }
}

export async function goalsOf({ services }: Context, siteId: number): Promise<Goal[]> {
  return (await services.database.read((tx) => GOALS.list(tx, siteId))).map((saved) => new Goal(saved));
}

@Resolver()
export class GoalResolver {
  @OpenTo('readers')
  @Query(() => [Goal], { description: "A site's saved goals, oldest first." })
  async goals(@OfSite() site: string, @Ctx() context: Context): Promise<Goal[]> {
    return goalsOf(context, (await context.site(site)).id);
  }

  @OpenTo('analysts')
  @Mutation(() => Goal, { description: 'Adds or changes a goal. A site has up to 50.' })
  async saveGoal(
    @OfSite() site: string,
    @Named() name: string,
    @Arg('step', () => StepType, { description: 'What reaches it.' }) step: StepInput,
    @Replacing() id: string | null,
    @Ctx() context: Context,
  ): Promise<Goal> {
    const { id: siteId } = await context.site(site);
    return new Goal(await context.services.database.write((tx) => GOALS.save(tx, siteId, name, step, id)));
  }

  @OpenTo('analysts')
  @Mutation(() => Boolean, { description: 'Deletes a goal. No events are lost.' })
  async deleteGoal(
    @OfSite() site: string,
    @Arg('id', () => ID, { description: 'Goal.id' }) id: string,
    @Ctx() context: Context,
  ): Promise<boolean> {
    const { id: siteId } = await context.site(site);
    const name = await context.services.database.write(async (tx) => {
      const saved = (await GOALS.list(tx, siteId)).find((goal) => String(goal.id) === id);
      await GOALS.delete(tx, siteId, id);
      return saved?.name;
    });
    context.auditNote = { site, id, name };
    return true;
  }
}
