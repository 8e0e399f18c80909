import type * as dto from '@tidemark/dto';
import { DIMENSION_REGISTRY, DIMENSIONS } from '@tidemark/query';
import { registerEnumType } from 'type-graphql';

/** Registers an enum from its values' descriptions. In resolvers a value is its name, unless `internal` maps it. */
export function defineEnum<Name extends string>(
  name: string,
  description: string,
  values: Record<Name, string>,
  internal?: Record<Name, string>,
): object {
  const entries = Object.entries<string>(values);
  const members = internal ?? Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(entries.map(([value, text]) => [value, { description: text }]));
  registerEnumType<object>(members, { name, description, valuesConfig });
  return members;
}

export const RoleEnum = defineEnum<dto.Role>('Role', 'What a user may do.', {
  ADMIN: 'Everything, on every site.',
  ANALYST: 'Read the reports of granted sites, and manage how they are analysed.',
  VIEWER: 'Read the reports of granted sites.',
});

export const DropReasonEnum = defineEnum<dto.DropReason>('DropReason', 'Why the collector did not store an event.', {
  BOT: "The user agent is a bot's, or empty.",
  FOREIGN_HOST: "The page's host is not one of the site's.",
  EXCLUDED_ADDRESS: "The site's settings exclude the visitor's address.",
  EXCLUDED_PATH: "The site's settings exclude the page.",
  CLOSED_DAY: "Retention has closed the day that the server's clock shows, so the clock is or was wrong.",
  RATE_LIMITED: 'One address sent too much. The tracker tries such events again.',
  INVALID: 'The request was not valid.',
});

const descriptions = Object.fromEntries(DIMENSIONS.map((name) => [name, DIMENSION_REGISTRY[name].description]));

export const DimensionEnum = defineEnum('Dimension', 'What events can be grouped and filtered by.', {
  ...descriptions,
  GOAL: 'For filters only: the name of a saved goal that the session reached.',
});

export const OperatorEnum = defineEnum<dto.Operator>('Operator', 'How a filter compares.', {
  IS: 'Equal to one of the values.',
  IS_NOT: 'Equal to none of the values. Keeps null unless it is listed.',
  CONTAINS: 'Contains one of the values, literally, whatever its case.',
  NOT_CONTAINS: 'Contains none of the values. Keeps null unless it is listed.',
});

export const IntervalEnum = defineEnum<dto.Interval>('Interval', 'The length of the buckets of a series.', {
  HOUR: "Steps of 60 minutes from each day's start, for up to 31 days.",
  DAY: 'Calendar days.',
  WEEK: 'Weeks that start on Monday.',
  MONTH: 'Calendar months.',
});

export const MeasureEnum = defineEnum(
  'Measure',
  "A measure of a page's speed.",
  {
    LOAD_TIME: 'Until the load event has ended.',
    TTFB: 'Time to first byte.',
    FCP: 'First contentful paint.',
    LCP: 'Largest contentful paint.',
    INP: 'Interaction to next paint.',
    CLS: 'Cumulative layout shift.',
  },
  { LOAD_TIME: 'loadTime', TTFB: 'ttfb', FCP: 'fcp', LCP: 'lcp', INP: 'inp', CLS: 'cls' } satisfies Record<
    string,
    dto.Measure
  >,
);

export const RatingEnum = defineEnum<dto.Rating>('Rating', "How a value compares with its measure's thresholds.", {
  GOOD: 'Up to the first threshold.',
  NEEDS_IMPROVEMENT: 'Above the first threshold, up to the second.',
  POOR: 'Above the second threshold.',
});

export type Order = 'DESC' | 'ASC';
export const OrderEnum = defineEnum<Order>('Order', 'The direction of a sort. Rows without the figure come last.', {
  DESC: 'Highest first.',
  ASC: 'Lowest first.',
});
