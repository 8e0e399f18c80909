import type { SiteSettings } from '@tidemark/dto';
import { remember } from '@tidemark/enrich';
import { linkOf, pageOf, referrerOf } from './clean-url';

/** A URL that works out each part that is stored of it only once. Events share it, so it must not be changed. */
export class EventUrl extends URL {
  #plainPage?: string;
  #link?: string;
  #asReferrer?: string;

  pageUnder(settings: SiteSettings): string {
    return this.search || this.hash ? pageOf(this, settings) : (this.#plainPage ??= pageOf(this, settings));
  }

  get link(): string {
    return (this.#link ??= linkOf(this));
  }

  get asReferrer(): string | undefined {
    return (this.#asReferrer ??= referrerOf(this));
  }
}

function parse(text: string): EventUrl | false {
  try {
    return new EventUrl(text);
  } catch {
    return false;
  }
}

const MAX_REMEMBERED = 256;
const parseOrRecall = remember(MAX_REMEMBERED, parse);

/** Most events are on a few pages. URLs with a query seldom come twice, and may hold secrets. */
export function parseUrl(text: string): EventUrl | undefined {
  return (text.length > MAX_REMEMBERED || text.includes('?') ? parse(text) : parseOrRecall(text)) || undefined;
}
