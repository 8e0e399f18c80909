import type { ErrorDecision } from '@tidemark/dto';
import { decide, deleteRelease, listReleases, type ReleaseMaps } from '@tidemark/error-workflow';
import { Arg, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { OpenTo } from '../access';
import { OfSite } from '../accounts/arguments';
import type { Context } from '../context';
import { ErrorDecisionEnum, ReleaseMapsType } from './types';

@Resolver()
export class ErrorWorkflowResolver {
  @OpenTo('analysts')
  @Mutation(() => Boolean, { description: 'Resolves, ignores or reopens an error group. Always true.' })
  async setErrorState(
    @OfSite() site: string,
    @Arg('group', () => ID, { description: 'ErrorGroup.id' }) group: string,
    @Arg('state', () => ErrorDecisionEnum, { description: 'What the group is from now on.' }) state: ErrorDecision,
    @Ctx() context: Context,
  ): Promise<boolean> {
    await decide(
      { database: context.services.database, reports: context.reports },
      await context.site(site),
      group,
      state,
    );
    return true;
  }

  @OpenTo('analysts')
  @Query(() => [ReleaseMapsType], {
    description: 'The releases that have source maps, latest upload first. `tidemark sourcemaps upload` adds them.',
  })
  async sourceMaps(@OfSite() site: string, @Ctx() context: Context): Promise<ReleaseMaps[]> {
    return listReleases(context.services.database, (await context.site(site)).id);
  }

  @OpenTo('analysts')
  @Mutation(() => Boolean, { description: "Deletes a release's source maps. Always true." })
  async deleteSourceMaps(
    @OfSite() site: string,
    @Arg('release', () => String, { description: 'ReleaseMaps.release' }) release: string,
    @Ctx() context: Context,
  ): Promise<boolean> {
    await deleteRelease(context.services.database, (await context.site(site)).id, release);
    return true;
  }
}
