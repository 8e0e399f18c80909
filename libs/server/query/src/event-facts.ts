import type { Client, EventBody } from '@tidemark/dto';

/** The parts of an event's URL that are not its page. */
export interface Link {
  /** Without port or `www.`. */
  hostname: string;
  parameter(name: string): string | undefined;
}

/** How a pageview came to the site. */
export interface Acquisition {
  referrer: string | undefined;
  source: string | undefined;
  channel: string;
}

/** What the registry reads an event's values from. */
export interface EventFacts {
  readonly page: string;
  readonly link: Link;
  readonly client: Client & { country?: string };
  readonly body: EventBody;
  readonly acquisition: Acquisition;
  /** Only errors have these: the id of the group, and the message, stack and release as one text. */
  readonly errorGroup: string | undefined;
  readonly errorDetail: string | undefined;
}

/** Texts of one kind are searched together. Raw texts are never searched. */
export type TextKindName = 'page' | 'label' | 'raw' | 'property';

export type ReadText = (event: EventFacts) => string | undefined;
