import type { ImportOutcome, ImportState } from '@tidemark/dto';
import { Field, Float, ID, ObjectType } from 'type-graphql';
import type { PastImport } from '@tidemark/imports';
import { defineEnum } from '../enums';
import { DateScalar, DateTimeScalar } from '../scalars';

const ImportStateEnum = defineEnum<ImportState>('ImportState', 'How far an import is.', {
  RUNNING: 'The file is being read.',
  DONE: 'The file was read to its end.',
  FAILED: 'Some or all of the file is missing. What was stored stays stored.',
  UNDOING: 'Its events are being removed.',
  UNDONE: 'Its events are removed.',
});

@ObjectType({ description: 'Lines of a file that gave no event, for one reason.' })
class SkippedLines {
  @Field(() => String, { description: 'Why, in a few words.' })
  reason!: string;

  @Field(() => Float, { description: 'How many.' })
  count!: number;
}

@ObjectType({ description: 'A line of a file that could not be read.' })
class BadLine {
  @Field(() => Float, { description: 'Its number, from 1.' })
  line!: number;

  @Field(() => String, { description: 'What is wrong with it.' })
  cause!: string;
}

// Counts are Float, since GraphQL's Int ends at 2³¹.
@ObjectType('Import', { description: "One file's import, from the dashboard or the command line." })
export class ImportType implements ImportOutcome {
  @Field(() => ID, { description: 'Never changes.' })
  id!: number;

  @Field(() => String, { description: 'As it was given.' })
  fileName!: string;

  @Field(() => String, { nullable: true, description: "The user's email. Null for the command line." })
  uploadedBy!: string | null;

  @Field(() => DateTimeScalar, { description: 'When it began.' })
  startedAt!: number;

  @Field(() => ImportStateEnum, { description: 'How far it is.' })
  state!: ImportState;

  @Field(() => Float, { nullable: true, description: 'How much of the file is read, from 0 to 1. Null if unknown.' })
  shareRead!: number | null;

  @Field(() => String, { nullable: true, description: 'What kind of file it is. Null until that is known.' })
  format?: string;

  @Field(() => Float, { description: 'Events that it was first to store.' })
  stored!: number;

  @Field(() => Float, { description: 'Events that the site had already.' })
  repeated!: number;

  @Field(() => Float, { description: 'Events that an undo has removed. Those of closed days cannot be.' })
  removed!: number;

  @Field(() => DateScalar, { nullable: true, description: 'No event that it stored is earlier. Null without any.' })
  firstDay!: number | null;

  @Field(() => DateScalar, { nullable: true, description: 'No event that it stored is later. Null without any.' })
  lastDay!: number | null;

  @Field(() => [SkippedLines], { description: 'Lines that gave no event.' })
  skipped!: SkippedLines[];

  @Field(() => [BadLine], { description: 'The first 20 bad lines.' })
  faults!: BadLine[];

  @Field(() => [String], { description: 'What had to be assumed, such as the zone of times that name none.' })
  notes!: string[];

  @Field(() => String, { nullable: true, description: 'Why it failed, and what to do.' })
  failure?: string;

  static of(record: PastImport): ImportType {
    return Object.assign(new ImportType(), record, record.outcome);
  }
}
