import { type AuditEntry, searchAuditLog } from '@tidemark/accounts';
import type { AuditOutcome } from '@tidemark/dto';
import { Arg, Ctx, Field, ID, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { OpenTo } from '../access';
import type { Context } from '../context';
import { defineEnum } from '../enums';
import { Limit, Offset } from '../reports/arguments';
import { DateTimeScalar } from '../scalars';

const AuditOutcomeEnum = defineEnum<AuditOutcome>('AuditOutcome', 'How an attempt ended.', {
  DONE: 'It took effect.',
  REFUSED: 'The caller was not let in, or not allowed.',
  FAILED: 'The input was not valid, or the server had an error.',
});

@ObjectType('AuditEntry', { description: 'A sign-in or a change, or an attempt at one.' })
class AuditEntryType implements AuditEntry {
  @Field(() => ID, { description: 'Never changes.' })
  id!: number;

  @Field(() => DateTimeScalar, { description: 'When.' })
  at!: number;

  @Field(() => String, {
    nullable: true,
    description: "The user's email. Null for an anonymous caller and the command line.",
  })
  actor!: string | null;

  @Field(() => String, { description: '`web`, `command line`, or `API token` and its name.' })
  via!: string;

  @Field(() => String, { description: "The mutation's name, or an HTTP method and path." })
  action!: string;

  @Field(() => AuditOutcomeEnum, { description: 'How it ended.' })
  outcome!: AuditOutcome;

  @Field(() => String, { description: 'The arguments as a JSON object, without secrets and long texts.' })
  details!: string;
}

@ObjectType({ description: 'One page of the audit log.' })
class AuditPage {
  @Field(() => [AuditEntryType], { description: 'Newest first.' })
  entries!: AuditEntry[];

  @Field(() => Int, { description: 'How many entries match, on all pages.' })
  total!: number;
}

@Resolver()
export class AuditLogResolver {
  @OpenTo('admins')
  @Query(() => AuditPage, { description: 'Sign-ins, failures and changes. Admins only.' })
  auditLog(
    @Arg('search', () => String, {
      nullable: true,
      description: 'Keeps the entries that have all these words, in any case.',
    })
    search: string | null,
    @Limit() limit: number,
    @Offset() offset: number,
    @Ctx() { services }: Context,
  ): Promise<AuditPage> {
    return searchAuditLog(services.database, { search, limit, offset });
  }
}
