import {
  beginTwoFactor,
  changePassword,
  confirmPassword,
  confirmTwoFactor,
  deleteTwoFactor,
  editUser,
  renewRecoveryCodes,
  signOutEverywhere,
} from '@tidemark/accounts';
import { signIn } from '@tidemark/auth';
import type { User } from '@tidemark/database';
import { Arg, Ctx, Field, Mutation, ObjectType, Resolver } from 'type-graphql';
import { NeedsSignIn, OpenTo } from '../access';
import type { Context } from '../context';
import { CurrentPassword, NewPassword } from './arguments';
import { UserType } from './user-type';

@ObjectType({ description: 'What an authenticator app needs: TOTP with SHA-1, six digits and steps of 30 seconds.' })
class TwoFactorSecret {
  @Field(() => String, { description: 'In base 32, for typing in.' })
  secret!: string;

  @Field(() => String, { description: 'An otpauth: URI, for a QR code.' })
  uri!: string;
}

async function confirmedUser(context: Context, password: string): Promise<User> {
  const user = await context.requireUser();
  await confirmPassword(context.services.database, user, password, context.address);
  return user;
}

/** The caller's own account. */
@Resolver()
export class AccountResolver {
  @OpenTo('users')
  @Mutation(() => UserType, { description: "Changes the caller's name." })
  async changeName(
    @Arg('name', () => String, { description: 'Up to 100 characters.' }) name: string,
    @Ctx() context: Context,
  ): Promise<UserType> {
    return new UserType(await editUser(context.services.database, (await context.requireUser()).email, { name }));
  }

  @OpenTo('users')
  @NeedsSignIn()
  @Mutation(() => Boolean, {
    description: "Changes the caller's password, and ends their other sign-ins. Always true.",
  })
  async changePassword(
    @CurrentPassword() currentPassword: string,
    @NewPassword() password: string,
    @Ctx() context: Context,
  ): Promise<boolean> {
    const user = await confirmedUser(context, currentPassword);
    await changePassword(context.services.database, user, password);
    await signIn(context, user);
    return true;
  }

  @OpenTo('users')
  @NeedsSignIn()
  @Mutation(() => Boolean, { description: "Ends the caller's other sign-ins. Always true." })
  async signOutElsewhere(@Ctx() context: Context): Promise<boolean> {
    const user = await context.requireUser();
    await signOutEverywhere(context.services.database, user.email);
    await signIn(context, user);
    return true;
  }

  @OpenTo('users')
  @NeedsSignIn()
  @Mutation(() => TwoFactorSecret, {
    description: 'Makes a secret for an authenticator app. `confirmTwoFactor` is next.',
  })
  async beginTwoFactor(@CurrentPassword() password: string, @Ctx() context: Context): Promise<TwoFactorSecret> {
    return beginTwoFactor(context.services.database, await confirmedUser(context, password));
  }

  @OpenTo('users')
  @NeedsSignIn()
  @Mutation(() => [String], { description: 'Turns two-factor codes on. Returns ten recovery codes, only this once.' })
  async confirmTwoFactor(
    @Arg('code', () => String, { description: 'What the app shows now.' }) code: string,
    @Ctx() context: Context,
  ): Promise<string[]> {
    return confirmTwoFactor(context.services.database, (await context.requireUser()).id, code);
  }

  @OpenTo('users')
  @NeedsSignIn()
  @Mutation(() => [String], { description: "Replaces the caller's recovery codes with ten new ones." })
  async renewRecoveryCodes(@CurrentPassword() password: string, @Ctx() context: Context): Promise<string[]> {
    return renewRecoveryCodes(context.services.database, (await confirmedUser(context, password)).id);
  }

  @OpenTo('users')
  @NeedsSignIn()
  @Mutation(() => Boolean, { description: "Turns the caller's two-factor codes off. Always true." })
  async turnOffTwoFactor(@CurrentPassword() password: string, @Ctx() context: Context): Promise<boolean> {
    const { id } = await confirmedUser(context, password);
    await context.services.database.write((tx) => deleteTwoFactor(tx, id));
    return true;
  }
}
