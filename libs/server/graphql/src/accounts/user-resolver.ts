import { listUsers } from '@tidemark/accounts';
import type { Role, UserDto } from '@tidemark/dto';
import { Ctx, Field, ID, ObjectType, Query, Resolver } from 'type-graphql';
import { OpenTo } from '../access';
import type { Context } from '../context';
import { RoleEnum } from '../enums';

@ObjectType('User', { description: 'Someone who can sign in.' })
export class UserType implements UserDto {
  @Field(() => ID, { description: 'Never changes.' })
  id!: number;

  @Field(() => String, { description: 'In lower case.' })
  email!: string;

  @Field(() => String, { description: 'The name to show.' })
  displayName!: string;

  @Field(() => RoleEnum, { description: 'What they may do.' })
  role!: Role;
}

@Resolver()
export class UserResolver {
  @OpenTo('public')
  @Query(() => UserType, { nullable: true, description: 'Who is signed in, or null.' })
  me(@Ctx() context: Context): Promise<UserDto | null> {
    return context.user();
  }

  @OpenTo('admins')
  @Query(() => [UserType], { description: 'Every user, by email. Admins only.' })
  users(@Ctx() { services }: Context): Promise<UserDto[]> {
    return listUsers(services.database);
  }
}
