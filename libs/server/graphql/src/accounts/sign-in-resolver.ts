import { authenticate } from '@tidemark/accounts';
import { signIn, signOut, unauthenticated } from '@tidemark/auth';
import { Arg, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import { NeedsSignIn, OpenTo } from '../access';
import type { Context } from '../context';
import { UserType } from './user-type';

@Resolver()
export class SignInResolver {
  @OpenTo('public')
  @Query(() => UserType, { nullable: true, description: 'Who is signed in or owns the API token, or null.' })
  async me(@Ctx() context: Context): Promise<UserType | null> {
    const user = await context.user();
    return user && new UserType(user);
  }

  @OpenTo('public')
  @NeedsSignIn()
  @Mutation(() => UserType, {
    description:
      'Signs in for 24 hours, by setting a cookie. If a code is missing or wrong, the error has `field: "code"`.',
  })
  async login(
    @Arg('email', () => String, { description: 'Its case does not matter.' }) email: string,
    @Arg('password', () => String, { description: 'As it was set.' }) password: string,
    @Arg('code', () => String, { nullable: true, description: 'A two-factor code or a recovery code.' })
    code: string | null,
    @Ctx() context: Context,
  ): Promise<UserType> {
    // Set first, so that not even a refusal logs what was typed: an unknown email may be a misplaced password.
    if (await context.user()) context.auditNote = {};
    const { result, user } = await authenticate(context.services.database, {
      email,
      password,
      code,
      address: context.address,
    });
    context.auditNote = result === 'passed' ? {} : { email: user?.email, reason: result };
    if (result === 'needs a code') throw unauthenticated('Enter the code from your authenticator app.', 'code');
    if (result === 'wrong code') throw unauthenticated('That code is wrong, or has been used.', 'code');
    if (result !== 'passed') throw unauthenticated('The email or password is wrong.');
    await signIn(context, user);
    return new UserType(user);
  }

  @OpenTo('public')
  @Mutation(() => Boolean, { description: 'Ends this sign-in, if there is one. Always true.' })
  async logout(@Ctx() context: Context): Promise<boolean> {
    await signOut(context);
    return true;
  }
}
