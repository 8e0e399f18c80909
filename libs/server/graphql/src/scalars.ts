import { fromDayNumber, InputError, isDay, toDayNumber } from '@tidemark/dto';
import { GraphQLScalarType, valueFromASTUntyped } from 'graphql';

function parseDay(value: unknown): number {
  if (typeof value === 'string' && isDay(value)) return toDayNumber(value);
  throw new InputError('A day must exist in the calendar, and be written YYYY-MM-DD.');
}

/** Inside the server a day is its number, so it never passes through a JavaScript Date in the server's zone. */
export const DateScalar = new GraphQLScalarType<number, string>({
  name: 'Date',
  description: "A calendar day, YYYY-MM-DD, in the site's time zone.",
  serialize: (day) => fromDayNumber(day as number),
  parseValue: parseDay,
  parseLiteral: (node) => parseDay(valueFromASTUntyped(node)),
});

/** Inside the server an instant is its milliseconds. No argument takes one. */
export const DateTimeScalar = new GraphQLScalarType<number, string>({
  name: 'DateTime',
  description: 'An instant, in ISO 8601.',
  serialize: (instant) => new Date(instant as number).toISOString(),
});
