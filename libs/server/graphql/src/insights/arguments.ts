import { InputError, REPORT_LIMITS, type StepInput } from '@tidemark/dto';
import { Arg, Field, ID, InputType, ObjectType } from 'type-graphql';

export const OfSite = (): ReturnType<typeof Arg> => Arg('site', () => String, { description: "The site's domain." });

export const Named = (): ReturnType<typeof Arg> =>
  Arg('name', () => String, { description: 'Up to 100 characters, and not the name of another of the site.' });

export const Replacing = (): ReturnType<typeof Arg> =>
  Arg('id', () => ID, { nullable: true, description: 'The one to change. Without it, a new one is added.' });

export const Steps = (): ReturnType<typeof Arg> =>
  Arg('steps', () => [StepType], { description: 'From 1 to 8, in order. Other events may come between them.' });

@InputType('Step', { description: "Exactly one of: a page, where * stands for any text, or a custom event's name." })
@ObjectType('SavedStep', { description: 'A pageview or a custom event. One of the two fields is null.' })
export class StepType implements StepInput {
  @Field(() => String, { nullable: true, description: 'A path, in which * stands for any text.' })
  page?: string | null;

  @Field(() => String, { nullable: true, description: "A custom event's name." })
  event?: string | null;
}

export function checkPaging(limit: number, offset = 0, most: number = REPORT_LIMITS.rows): void {
  if (limit < 0 || limit > most) {
    throw new InputError(`The limit must be from 0 to ${most.toLocaleString('en-US')}, not ${limit}.`, 'limit');
  }
  if (offset < 0) throw new InputError(`The offset must be 0 or more, not ${offset}.`, 'offset');
}
