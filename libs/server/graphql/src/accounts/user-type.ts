import { listGrants, listTwoFactors, stateOf } from '@tidemark/accounts';
import type { User } from '@tidemark/database';
import type { Role, UserDto, UserState } from '@tidemark/dto';
import { Ctx, Field, ID, Int, ObjectType } from 'type-graphql';
import { batched } from '../batch';
import type { Context } from '../context';
import { defineEnum, RoleEnum } from '../enums';

const UserStateEnum = defineEnum<UserState>('UserState', 'Whether a user can sign in.', {
  ACTIVE: 'They can.',
  INVITED: 'They have not chosen a password yet.',
  DISABLED: 'An admin has shut them out, with their tokens.',
});

const domainsOf = batched(async ({ services }, ids: readonly number[]) => {
  const grants = await listGrants(services.database, ids);
  return ids.map((id) => grants.flatMap(({ userId, domain }) => (userId === id ? domain : [])).sort());
});

const recoveryCodesOf = batched(async ({ services }, ids: readonly number[]) => {
  const twoFactors = await listTwoFactors(services.database, ids);
  return ids.map((id) => twoFactors.find(({ userId }) => userId === id)?.recoveryCodesLeft);
});

@ObjectType('User', { description: 'Someone who can sign in.' })
export class UserType implements UserDto {
  @Field(() => ID, { description: 'Never changes.' })
  readonly id: number;

  @Field(() => String, { description: 'In lower case. Other operations name the user by it.' })
  readonly email: string;

  @Field(() => String, { description: 'The name to show.' })
  readonly displayName: string;

  @Field(() => RoleEnum, { description: 'What they may do.' })
  readonly role: Role;

  @Field(() => UserStateEnum, { description: 'Whether they can sign in.' })
  readonly state: UserState;

  constructor(user: User) {
    ({ id: this.id, email: this.email, displayName: this.displayName, role: this.role } = user);
    this.state = stateOf(user);
  }

  @Field(() => [String], { description: 'The domains of the sites granted to them. An admin sees all regardless.' })
  sites(@Ctx() context: Context): Promise<string[]> {
    return domainsOf(context, this.id);
  }

  @Field(() => Boolean, { description: 'Whether signing in takes a code as well.' })
  async hasTwoFactor(@Ctx() context: Context): Promise<boolean> {
    return (await recoveryCodesOf(context, this.id)) !== undefined;
  }

  @Field(() => Int, { description: 'How many of their recovery codes are unused.' })
  async recoveryCodesLeft(@Ctx() context: Context): Promise<number> {
    return (await recoveryCodesOf(context, this.id)) ?? 0;
  }
}
