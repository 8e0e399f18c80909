import type { Errors, ErrorState, StackFrame } from '@tidemark/dto';
import type { BreakdownRow as ResultRow } from '@tidemark/query';
import { Ctx, Field, ID, ObjectType } from 'type-graphql';
import { HiddenFromShareLinks } from '../access';
import type { Context } from '../context';
import { framesOf, standingsOf } from '../error-workflow/lookups';
import { ErrorStateEnum, StackFrameType } from '../error-workflow/types';
import { DateTimeScalar } from '../scalars';
import { Limit, Offset } from './arguments';
import { ErrorCounts, ErrorRowType, ErrorsType, OCCURRENCES, withErrors } from './error-counts';
import type { BreakdownRow } from './row-types';
import type { Section } from './section';

@ObjectType({
  description: 'One bug: errors of the same type, message and top frame, whatever ids or numbers they hold.',
})
export class ErrorGroup extends ErrorCounts {
  @Field(() => ID, { description: 'The same in every report.' })
  readonly id: string;

  @Field(() => String, { description: 'Of the latest occurrence within the report.' })
  readonly message: string;

  @HiddenFromShareLinks()
  @Field(() => String, {
    nullable: true,
    description: 'Of the latest occurrence within the report. Null for a share link.',
  })
  readonly stack: string | undefined;

  @Field(() => String, { nullable: true, description: 'Of the latest occurrence within the report.' })
  readonly release: string | undefined;

  @Field(() => DateTimeScalar, { description: 'The earliest occurrence within the report.' })
  readonly firstSeen: number | null;

  @Field(() => DateTimeScalar, { description: 'The latest occurrence within the report.' })
  readonly lastSeen: number | null;

  @Field(() => ErrorsType, { description: 'Over the whole range.' })
  readonly totals: Errors;

  constructor(section: Section, { value, latest, figures: { errors } }: ResultRow) {
    super(section, value ?? '');
    this.id = value ?? '';
    this.message = latest?.message ?? '';
    this.stack = latest?.stack;
    this.release = latest?.release;
    this.firstSeen = errors.firstSeen;
    this.lastSeen = errors.lastSeen;
    this.totals = errors;
  }

  @Field(() => ErrorStateEnum, { description: "As of now, whatever the report's range and filters." })
  async state(@Ctx() context: Context): Promise<ErrorState> {
    return (await standingsOf(context, this.section.scope)).get(this.id)?.state ?? 'OPEN';
  }

  @Field(() => DateTimeScalar, { nullable: true, description: 'When it was resolved or ignored. Null if it is open.' })
  async decidedAt(@Ctx() context: Context): Promise<number | undefined> {
    return (await standingsOf(context, this.section.scope)).get(this.id)?.decidedAt;
  }

  @HiddenFromShareLinks()
  @Field(() => [StackFrameType], { description: 'Up to 50 calls of `stack`, innermost first. Empty for a share link.' })
  async frames(@Ctx() context: Context): Promise<StackFrame[]> {
    const { stack, release } = this;
    return stack ? framesOf(context, { siteId: this.section.scope.siteId, stack, release }) : [];
  }

  @Field(() => [ErrorRowType], { description: 'By the release that the tracker named, most occurrences first.' })
  async releases(@Limit() limit: number, @Offset() offset: number): Promise<BreakdownRow<Errors>[]> {
    return (await this.section.breakdown(this.selection, 'release', { by: OCCURRENCES, limit, offset })).map(
      withErrors,
    );
  }
}
