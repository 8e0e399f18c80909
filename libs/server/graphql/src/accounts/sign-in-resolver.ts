import { promisify } from 'node:util';
import { authenticate } from '@tidemark/accounts';
import type { UserDto } from '@tidemark/dto';
import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import { OpenTo } from '../access';
import type { Context } from '../context';
import { unauthenticated } from '../errors';
import { UserType } from './user-resolver';

export const SIGN_IN_COOKIE = 'tidemark';

/** Ends the old sign-in and its id, so that an id planted in a browser beforehand is worth nothing. */
function renewSession({ request }: Context): Promise<void> {
  return promisify((done: (error: unknown) => void) => request.session.regenerate(done))();
}

export async function signIn(context: Context, user: UserDto): Promise<void> {
  await renewSession(context);
  const { session } = context.request;
  session.userId = user.id;
  await promisify((done: (error: unknown) => void) => session.save(done))();
  context.becomes(user);
}

@Resolver()
export class SignInResolver {
  @OpenTo('public')
  @Mutation(() => UserType, { description: 'Signs in for 24 hours, by setting a cookie.' })
  async login(
    @Arg('email', () => String, { description: 'Its case does not matter.' }) email: string,
    @Arg('password', () => String, { description: 'As it was set.' }) password: string,
    @Ctx() context: Context,
  ): Promise<UserDto> {
    const user = await authenticate(context.services.database, email, password);
    if (!user) throw unauthenticated('The email or password is wrong.');
    await signIn(context, user);
    return user;
  }

  @OpenTo('public')
  @Mutation(() => Boolean, { description: 'Ends this sign-in, if there is one. Always true.' })
  async logout(@Ctx() context: Context): Promise<boolean> {
    if (!context.request.session.userId) return true;
    await renewSession(context);
    context.response.clearCookie(SIGN_IN_COOKIE);
    context.becomes(null);
    return true;
  }
}
