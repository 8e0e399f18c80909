import { needsSetUp, setUp } from '@tidemark/accounts';
import { signIn } from '@tidemark/auth';
import { InputError } from '@tidemark/dto';
import { Args, ArgsType, Ctx, Field, Mutation, Query, Resolver } from 'type-graphql';
import { OpenTo } from '../access';
import type { Context } from '../context';
import { SiteType } from './site-type';

@ArgsType()
class SetUpArgs {
  @Field(() => String, { description: 'What follows the # in the link that the server printed.' })
  token!: string;

  @Field(() => String, { description: "The admin's email address." })
  email!: string;

  @Field(() => String, { nullable: true, description: "The admin's name." })
  name?: string | null;

  @Field(() => String, { description: 'At least 10 characters, and at most 72 bytes.' })
  password!: string;

  @Field(() => String, { nullable: true, description: "The first site's domain." })
  domain?: string | null;

  @Field(() => String, { description: "The first site's IANA time zone." })
  timezone: string = 'UTC';

  @Field(() => Boolean, { description: 'Loads the sample site in place of a domain, which takes some seconds.' })
  sample: boolean = false;
}

@Resolver()
export class SetUpResolver {
  @OpenTo('public')
  @Query(() => Boolean, { description: 'True until there is a user.' })
  needsSetup(@Ctx() { services }: Context): Promise<boolean> {
    return needsSetUp(services.database);
  }

  @OpenTo('public')
  @Mutation(() => SiteType, { description: 'Creates the first admin and site, and signs in. Works once.' })
  async setUp(@Args(() => SetUpArgs) args: SetUpArgs, @Ctx() context: Context): Promise<SiteType> {
    const { database, sample } = context.services;
    const { token, domain, timezone } = args;
    if (args.sample === Boolean(domain)) throw new InputError('Give either a domain or the sample site.', 'domain');
    const firstSite = domain
      ? { domain, timezone }
      : { domain: sample.domain, timezone: sample.timezone, isSample: true };
    const { user, site } = await setUp(database, token, args, firstSite);
    await signIn(context, user);
    if (args.sample) await sample.load();
    return new SiteType(site);
  }
}
