import type { Filter as FilterOn } from '@tidemark/dto';
import type { Dimension as FilterDimension } from '../../generated/graphql';

export type { FilterDimension };
/** A session may reach many goals, so GOAL can filter but cannot be the rows of a table. */
export type Dimension = Exclude<FilterDimension, 'GOAL'>;
export type Filter = FilterOn<FilterDimension>;

interface Terms {
  label: string;
  /** What a null is called. */
  none: string;
  definition?: string;
}

/** Menus follow this table. The compiler asks for an entry for each of the schema's dimensions. */
export const DIMENSION_TERMS: Record<FilterDimension, Terms> = {
  PAGE: { label: 'Page', none: '(none)' },
  ENTRY_PAGE: { label: 'Entry page', none: '(none)', definition: "The page of a session's first pageview." },
  EXIT_PAGE: { label: 'Exit page', none: '(none)', definition: "The page of a session's last pageview." },
  HOSTNAME: { label: 'Hostname', none: '(none)', definition: 'The host of the page, without port or www.' },
  REFERRER: { label: 'Referrer', none: '(none)', definition: 'The host that sent the session.' },
  SOURCE: {
    label: 'Source',
    none: '(direct)',
    definition: "The UTM source, else the referrer's well-known name, else its host.",
  },
  CHANNEL: { label: 'Channel', none: '(unknown)', definition: 'The kind of source, such as search, social or email.' },
  UTM_SOURCE: { label: 'UTM source', none: '(none)' },
  UTM_MEDIUM: { label: 'UTM medium', none: '(none)' },
  UTM_CAMPAIGN: { label: 'UTM campaign', none: '(none)' },
  UTM_CONTENT: { label: 'UTM content', none: '(none)' },
  UTM_TERM: { label: 'UTM term', none: '(none)' },
  COUNTRY: { label: 'Country', none: '(unknown)' },
  BROWSER: { label: 'Browser', none: '(unknown)' },
  OS: { label: 'System', none: '(unknown)' },
  DEVICE: { label: 'Device', none: '(unknown)' },
  GOAL: { label: 'Goal', none: '(none)' },
};

export const FILTER_DIMENSIONS = Object.keys(DIMENSION_TERMS) as FilterDimension[];
export const DIMENSIONS = FILTER_DIMENSIONS.filter((name) => name !== 'GOAL');
