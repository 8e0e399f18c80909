import { createApiToken, listApiTokens, revokeApiToken } from '@tidemark/accounts';
import { Arg, Ctx, Field, ID, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { NeedsSignIn, OpenTo } from '../access';
import type { Context } from '../context';
import { DateTimeScalar } from '../scalars';
import { numberOf } from './arguments';

@ObjectType('ApiToken', { description: 'Lets a program call as its owner, with no more rights than they have now.' })
class ApiTokenType {
  @Field(() => ID, { description: 'Never changes.' })
  id!: number;

  @Field(() => String, { description: 'What it is for. The audit log shows it.' })
  name!: string;

  @Field(() => Boolean, { description: 'Whether it is refused every change.' })
  isReadOnly!: boolean;

  @Field(() => DateTimeScalar, { description: 'When it was made.' })
  createdAt!: number;

  @Field(() => DateTimeScalar, { description: 'When it stops working.' })
  expiresAt!: number;

  @Field(() => DateTimeScalar, { nullable: true, description: 'To within an hour. Null if it was never used.' })
  lastUsedAt!: number | null;
}

@ObjectType({ description: 'An API token that has just been made.' })
class NewApiToken {
  @Field(() => ApiTokenType, { description: 'What `apiTokens` will list.' })
  token!: ApiTokenType;

  @Field(() => String, { description: 'To send as `Authorization: Bearer`. Shown only now.' })
  secret!: string;
}

@Resolver()
export class ApiTokenResolver {
  @OpenTo('users')
  @NeedsSignIn()
  @Query(() => [ApiTokenType], { description: "The caller's API tokens, newest first, expired ones too." })
  async apiTokens(@Ctx() context: Context): Promise<ApiTokenType[]> {
    return listApiTokens(context.services.database, (await context.requireUser()).id);
  }

  @OpenTo('users')
  @NeedsSignIn()
  @Mutation(() => NewApiToken, { description: 'Makes an API token for the caller.' })
  async createApiToken(
    @Arg('name', () => String, { description: 'What it is for.' }) name: string,
    @Arg('days', () => Int, { defaultValue: 90, description: 'How long it works, up to 3,650.' }) days: number,
    @Arg('isReadOnly', () => Boolean, { defaultValue: true, description: 'Whether to refuse it every change.' })
    isReadOnly: boolean,
    @Ctx() context: Context,
  ): Promise<NewApiToken> {
    return createApiToken(context.services.database, (await context.requireUser()).id, { name, days, isReadOnly });
  }

  @OpenTo('users')
  @NeedsSignIn()
  @Mutation(() => Boolean, { description: "Revokes one of the caller's API tokens. Always true." })
  async revokeApiToken(
    @Arg('id', () => ID, { description: 'ApiToken.id' }) id: string,
    @Ctx() context: Context,
  ): Promise<boolean> {
    const { name } = await revokeApiToken(context.services.database, (await context.requireUser()).id, numberOf(id));
    context.auditNote = { name };
    return true;
  }
}
