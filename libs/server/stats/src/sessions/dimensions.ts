import type { Dimension } from '@tidemark/dto';
import { type ClientInfo, TextKind } from '@tidemark/events';
import type { Acquisition } from './acquisition';

export type SessionDimension = Exclude<Dimension, 'PAGE'>;

/** What a session's dimensions are read from. */
export interface SessionFacts {
  client: ClientInfo;
  /** Missing if the session has no pageview. */
  views?: { entryPage: string; exitPage: string; acquisition: Acquisition };
}

interface Definition {
  kind: TextKind;
  needsPageview: boolean;
  read(facts: SessionFacts): string | null | undefined;
}

const page = (name: 'entryPage' | 'exitPage'): Definition => ({
  kind: TextKind.page,
  needsPageview: true,
  read: ({ views }) => views?.[name],
});

const acquisition = (name: keyof Acquisition): Definition => ({
  kind: TextKind.label,
  needsPageview: true,
  read: ({ views }) => views?.acquisition[name],
});

const client = (name: keyof ClientInfo): Definition => ({
  kind: TextKind.label,
  needsPageview: false,
  read: (facts) => facts.client[name],
});

/** The order is that of stored sessions: a change here needs a migration that makes every site's rebuild due. */
const DEFINITIONS: Record<SessionDimension, Definition> = {
  ENTRY_PAGE: page('entryPage'),
  EXIT_PAGE: page('exitPage'),
  REFERRER: acquisition('referrer'),
  SOURCE: acquisition('source'),
  CHANNEL: acquisition('channel'),
  UTM_SOURCE: acquisition('utmSource'),
  UTM_MEDIUM: acquisition('utmMedium'),
  UTM_CAMPAIGN: acquisition('utmCampaign'),
  COUNTRY: client('country'),
  BROWSER: client('browser'),
  OS: client('os'),
  DEVICE: client('device'),
};

export const SESSION_DIMENSIONS = Object.values(DEFINITIONS);

export const indexOfDimension = (dimension: SessionDimension): number => Object.keys(DEFINITIONS).indexOf(dimension);

export const EXIT_PAGE = indexOfDimension('EXIT_PAGE');

export const kindOfDimension = (dimension: Dimension): TextKind =>
  dimension === 'PAGE' ? TextKind.page : DEFINITIONS[dimension].kind;
