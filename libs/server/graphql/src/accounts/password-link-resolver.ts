import {
  hasTwoFactor,
  inviteUser,
  issuePasswordLink,
  markFamiliar,
  type PasswordLink,
  stateOf,
  usePasswordLink,
  userOfPasswordLink,
} from '@tidemark/accounts';
import { admitGrantOf, signIn } from '@tidemark/auth';
import type { Role } from '@tidemark/dto';
import { Arg, Ctx, Field, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { NeedsSignIn, OpenTo } from '../access';
import type { Context } from '../context';
import { RoleEnum } from '../enums';
import { DateTimeScalar } from '../scalars';
import { NewPassword, OfUser } from './arguments';
import { UserType } from './user-type';

const Token = (): ReturnType<typeof Arg> =>
  Arg('token', () => String, { description: 'What follows the # in the link.' });
const Name = (): ReturnType<typeof Arg> =>
  Arg('name', () => String, { nullable: true, description: 'The name to show.' });

@ObjectType('PasswordLink', { description: "A link that lets its bearer choose a user's password, once." })
class PasswordLinkType {
  @Field(() => String, { description: 'Shown only now. Pass it on to the user.' })
  readonly url: string;

  @Field(() => DateTimeScalar, { description: 'In 7 days for an invitation, and in 24 hours for a reset.' })
  readonly expiresAt: number;

  @Field(() => UserType, { description: 'Whose password it sets.' })
  readonly user: UserType;

  constructor({ token, expiresAt, user }: PasswordLink, { publicUrl }: Context) {
    // Browsers do not send the fragment, so the token reaches no proxy's log.
    this.url = `${publicUrl}/${stateOf(user) === 'INVITED' ? 'invite' : 'reset'}#${token}`;
    this.expiresAt = expiresAt;
    this.user = new UserType(user);
  }
}

@ObjectType({ description: 'Whom an invitation or reset link is for.' })
class LinkHolder {
  @Field(() => String, { description: 'What they will sign in with.' })
  email!: string;

  @Field(() => String, { description: 'The name to show.' })
  displayName!: string;
}

@Resolver()
export class PasswordLinkResolver {
  @OpenTo('admins')
  @Mutation(() => PasswordLinkType, { description: 'Adds a user, who chooses a password through the link.' })
  async inviteUser(
    @OfUser() email: string,
    @Name() name: string | null,
    @Arg('role', () => RoleEnum, { description: 'What they may do. An API token cannot give ADMIN.' }) role: Role,
    @Arg('sites', () => [String], { defaultValue: [], description: 'The domains of the sites that they may see.' })
    sites: string[],
    @Ctx() context: Context,
  ): Promise<PasswordLinkType> {
    await admitGrantOf(context, role);
    return new PasswordLinkType(await inviteUser(context.services.database, { email, name, role }, sites), context);
  }

  @OpenTo('admins')
  @NeedsSignIn()
  @Mutation(() => PasswordLinkType, {
    description: "Makes a reset link or a new invitation, and voids the user's last.",
  })
  async issuePasswordLink(@OfUser() email: string, @Ctx() context: Context): Promise<PasswordLinkType> {
    return new PasswordLinkType(await issuePasswordLink(context.services.database, email), context);
  }

  @OpenTo('public')
  @Query(() => LinkHolder, { description: 'Whom a link is for. The error says if it is used or has expired.' })
  linkHolder(@Token() token: string, @Ctx() { services }: Context): Promise<LinkHolder> {
    return userOfPasswordLink(services.database, token);
  }

  @OpenTo('public')
  @NeedsSignIn()
  @Mutation(() => UserType, {
    nullable: true,
    description: "Uses a link, ends the user's sign-ins and signs in. Null if they must still `login`, with a code.",
  })
  async choosePassword(
    @Token() token: string,
    @NewPassword() password: string,
    @Name() name: string | null,
    @Ctx() context: Context,
  ): Promise<UserType | null> {
    const { database } = context.services;
    const user = await usePasswordLink(database, { token, password, name });
    context.auditNote = { email: user.email };
    await markFamiliar(database, { email: user.email, address: context.address });
    if (await hasTwoFactor(database, user.id)) return null;
    await signIn(context, user);
    return new UserType(user);
  }
}
