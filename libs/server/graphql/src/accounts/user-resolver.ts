import { deleteTwoFactor, deleteUser, editUser, listUsers, requireUser, signOutEverywhere } from '@tidemark/accounts';
import { admitGrantOf } from '@tidemark/auth';
import type { Role } from '@tidemark/dto';
import { Args, ArgsType, Ctx, Field, Mutation, Query, Resolver } from 'type-graphql';
import { NeedsSignIn, OpenTo } from '../access';
import type { Context } from '../context';
import { RoleEnum } from '../enums';
import { OfUser } from './arguments';
import { UserType } from './user-type';

@ArgsType()
class EditUserArgs {
  @Field(() => String, { description: "The user's email address." })
  email!: string;

  @Field(() => String, { nullable: true, description: 'The name to show.' })
  name?: string | null;

  @Field(() => RoleEnum, { nullable: true, description: 'What they may do. An API token cannot give ADMIN.' })
  role?: Role | null;

  @Field(() => [String], { nullable: true, description: 'The domains of all the sites that they may see.' })
  sites?: string[] | null;

  @Field(() => Boolean, { nullable: true, description: 'True signs them out, and refuses their password and tokens.' })
  isDisabled?: boolean | null;
}

@Resolver()
export class UserResolver {
  @OpenTo('admins')
  @Query(() => [UserType], { description: 'Every user, by email. Admins only.' })
  async users(@Ctx() { services }: Context): Promise<UserType[]> {
    return (await listUsers(services.database)).map((user) => new UserType(user));
  }

  @OpenTo('admins')
  @Mutation(() => UserType, {
    description: 'Changes what is given, from their next request on. The last admin stays one.',
  })
  async editUser(@Args(() => EditUserArgs) args: EditUserArgs, @Ctx() context: Context): Promise<UserType> {
    await admitGrantOf(context, args.role);
    return new UserType(await editUser(context.services.database, args.email, args));
  }

  @OpenTo('admins')
  @Mutation(() => Boolean, {
    description: 'Deletes a user and their tokens, unless it is the last admin. Always true.',
  })
  async deleteUser(@OfUser() email: string, @Ctx() { services }: Context): Promise<boolean> {
    await deleteUser(services.database, email);
    return true;
  }

  @OpenTo('admins')
  @Mutation(() => Boolean, { description: "Ends a user's sign-ins everywhere. Their tokens stay. Always true." })
  async signOutUser(@OfUser() email: string, @Ctx() { services }: Context): Promise<boolean> {
    await signOutEverywhere(services.database, email);
    return true;
  }

  @OpenTo('admins')
  @NeedsSignIn()
  @Mutation(() => Boolean, {
    description: 'Turns off the two-factor codes of a user who lost their device. Always true.',
  })
  async removeTwoFactor(@OfUser() email: string, @Ctx() { services }: Context): Promise<boolean> {
    await services.database.write(async (tx) => deleteTwoFactor(tx, (await requireUser(tx, email)).id));
    return true;
  }
}
