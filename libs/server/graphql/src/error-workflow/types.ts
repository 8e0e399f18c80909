import type { ErrorDecision, ErrorState, OriginalPlace, StackFrame } from '@tidemark/dto';
import type { ReleaseMaps } from '@tidemark/error-workflow';
import { Field, Float, Int, ObjectType } from 'type-graphql';
import { defineEnum } from '../enums';
import { DateTimeScalar } from '../scalars';

export const ErrorStateEnum = defineEnum<ErrorState>('ErrorState', 'Where the work on an error group stands.', {
  OPEN: 'Neither resolved nor ignored.',
  RESOLVED: 'Marked as fixed, and not seen since.',
  REGRESSED: 'Marked as fixed, but seen again since.',
  IGNORED: 'Still counted, but sets off no alert.',
});

export const ErrorDecisionEnum = defineEnum<ErrorDecision>('ErrorDecision', 'What to do with an error group.', {
  OPEN: 'Take back an earlier decision.',
  RESOLVED: 'It is fixed. Any later occurrence is a regression.',
  IGNORED: 'It is of no interest, however often it occurs.',
});

@ObjectType('CodeLine', { description: 'A line of source code.', simpleResolvers: true })
class CodeLineType {
  @Field(() => Int, { description: 'Its number, from 1.' })
  line!: number;

  @Field(() => String, { description: 'Its first 300 characters.' })
  text!: string;
}

@ObjectType('OriginalPlace', { description: 'A place in the code as it was written, found through a source map.' })
class OriginalPlaceType implements OriginalPlace {
  @Field(() => String, { description: "The source's path, without the bundler's prefix." })
  file!: string;

  @Field(() => Int, { description: 'From 1.' })
  line!: number;

  @Field(() => Int, { description: 'From 1.' })
  column!: number;

  @Field(() => [CodeLineType], { description: 'The line and five on each side. Empty if the map holds no code.' })
  code!: CodeLineType[];
}

@ObjectType('StackFrame', { description: 'One call of a stack.' })
export class StackFrameType implements StackFrame {
  @Field(() => String, { nullable: true, description: "As the caller's source names it, else as the browser did." })
  function: string | undefined;

  @Field(() => String, { description: 'The URL of the script that ran.' })
  file!: string;

  @Field(() => Int, { nullable: true, description: 'In the script that ran, from 1.' })
  line: number | undefined;

  @Field(() => Int, { nullable: true, description: 'In the script that ran, from 1.' })
  column: number | undefined;

  @Field(() => OriginalPlaceType, { nullable: true, description: 'Null without a map for this script and release.' })
  original: OriginalPlace | undefined;
}

@ObjectType('ReleaseMaps', { description: 'The source maps of one release.' })
export class ReleaseMapsType implements ReleaseMaps {
  @Field(() => String, { description: 'As the tracker names it.' })
  release!: string;

  @Field(() => Int, { description: 'How many scripts have a map.' })
  maps!: number;

  @Field(() => Float, { description: 'The room that they take, gzipped.' })
  bytes!: number;

  @Field(() => DateTimeScalar, { description: 'The latest upload.' })
  uploadedAt!: number;
}
