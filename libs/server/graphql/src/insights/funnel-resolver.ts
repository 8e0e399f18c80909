import type { Step, StepInput } from '@tidemark/dto';
import { Arg, Ctx, Field, ID, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { FUNNELS, type Saved } from '@tidemark/saved';
import { OpenTo } from '../access';
import type { Context } from '../context';
import { Named, OfSite, Replacing, Steps, StepType } from './arguments';

@ObjectType({ description: 'Saved steps. Report.funnel gives their figures.' })
class Funnel {
  @Field(() => ID, { description: 'Never changes.' })
  readonly id: number;

  @Field(() => String, { description: 'The name to show.' })
  readonly name: string;

  @Field(() => [StepType], { description: 'In order.' })
  readonly steps: Step[];

  constructor(saved: Saved<Step[]>) {
    ({ id: this.id, name: this.name, definition: this.steps } = saved);
  }
}

@Resolver()
export class FunnelResolver {
  @OpenTo('readers')
  @Query(() => [Funnel], { description: "A site's saved funnels, oldest first." })
  async funnels(@OfSite() site: string, @Ctx() context: Context): Promise<Funnel[]> {
    const { id: siteId } = await context.site(site);
    return (await context.services.database.read((tx) => FUNNELS.list(tx, siteId))).map((saved) => new Funnel(saved));
  }

  @OpenTo('analysts')
  @Mutation(() => Funnel, { description: 'Adds or changes a funnel. A site has up to 50.' })
  async saveFunnel(
    @OfSite() site: string,
    @Named() name: string,
    @Steps() steps: StepInput[],
    @Replacing() id: string | null,
    @Ctx() context: Context,
  ): Promise<Funnel> {
    const { id: siteId } = await context.site(site);
    return new Funnel(await context.services.database.write((tx) => FUNNELS.save(tx, siteId, name, steps, id)));
  }

  @OpenTo('analysts')
  @Mutation(() => Boolean, { description: 'Deletes a funnel. No events are lost.' })
  async deleteFunnel(
    @OfSite() site: string,
    @Arg('id', () => ID, { description: 'Funnel.id' }) id: string,
    @Ctx() context: Context,
  ): Promise<boolean> {
    const { id: siteId } = await context.site(site);
    const name = await context.services.database.write(async (tx) => {
      const saved = (await FUNNELS.list(tx, siteId)).find((funnel) => String(funnel.id) === id);
      await FUNNELS.delete(tx, siteId, id);
      return saved?.name;
    });
    context.auditNote = { site, id, name };
    return true;
  }
}
