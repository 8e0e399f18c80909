import type { SiteDto } from '@tidemark/dto';
import { digestId, type StoredEvent } from '@tidemark/events';
import { cleanBody } from './clean-body';
import type { CheckedEvent } from './event-schema';

/** What a file states of an event, and the collector works out for itself. */
export type Circumstances = Pick<StoredEvent, 'at' | 'day' | 'visitor' | 'client'>;

export function toStoredEvent(
  site: SiteDto,
  event: CheckedEvent,
  { at, day, visitor, client }: Circumstances,
): StoredEvent {
  const { idHigh, idLow } = digestId(event.id);
  return {
    idHigh,
    idLow,
    day,
    visitor,
    at,
    page: event.url.pageUnder(site.settings),
    link: event.url.link,
    referrer: event.referrer?.asReferrer,
    client,
    body: cleanBody(event),
  };
}
